import { peek, startsWith, type Chunks } from './chunks';
import type { InputFile } from './input-file';
import type { StreamOptions } from './limits';
import { errorAt } from './messages';
import { unpackedBytes } from './unpack';

const NOT_TEXT = [
  ['PK\x03\x04', 'an Excel workbook or a zip archive. Save the sheet as CSV, or unzip it'],
  ['\xd0\xcf\x11\xe0', 'an old or locked Excel workbook. Save the sheet as xlsx or CSV'],
  ['BCF\x02', 'BCF. Convert it with `bcftools view -Oz`'],
  ['BZh9', 'packed with bzip2. Unpack it, or pack it with gzip'],
  ['\xfd7zXZ', 'packed with xz. Unpack it, or pack it with gzip'],
  ['\x28\xb5\x2f\xfd', 'packed with zstd. Unpack it, or pack it with gzip'],
  ['\x1f\x8b', 'packed with gzip twice. Unpack it once'],
  ['\x6c\x1b', 'PLINK genotypes, with no positions. Give the .bim and .fam of the set too'],
];

function utf16Kind(start: Buffer): string | null {
  if (startsWith(start, '\xff\xfe') || (start[0] && start[1] === 0 && start[3] === 0)) {
    return 'utf-16le';
  }
  if (startsWith(start, '\xfe\xff') || (start[1] && start[0] === 0 && start[2] === 0)) {
    return 'utf-16be';
  }
  return null;
}

/** The file's text as bytes with ASCII line breaks: UTF-16 is recoded and a BOM dropped. */
export async function* textBytes(file: InputFile, options: StreamOptions): Chunks {
  const [start, chunks] = await peek(unpackedBytes(file, options), 8);
  const binary = NOT_TEXT.find(([magic]) => startsWith(start, magic));
  const utf16 = utf16Kind(start);
  const decoder = utf16 === null ? null : new TextDecoder(utf16);
  let bomLength = startsWith(start, '\xef\xbb\xbf') ? 3 : 0;
  for await (const chunk of chunks) {
    if (binary) throw errorAt(file, null, `this is ${binary[1]}.`);
    const bytes = decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
    if (bytes.includes(0)) {
      const cure = 'Give a VCF, PLINK or HapMap file, or a table saved as CSV.';
      throw errorAt(file, null, `it holds zero bytes, so it is damaged or not text. ${cure}`);
    }
    yield bytes.subarray(bomLength);
    bomLength = 0;
  }
}
