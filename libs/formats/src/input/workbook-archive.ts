import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { zipSync } from 'fflate';
import yauzl from 'yauzl';
import type { InputFile } from './input-file';
import type { Limits } from './limits';
import { errorAt, workbookTooLarge } from './messages';

const NEEDED_PART = /^(?:xl\/(?!drawings|media|theme|calcChain|pivot).*\.(?:xml|rels))$/;
const ADDRESS = /<(?:\w+:)?(?:c|row)\s(?:[^<>]*?\s)?r\s*=\s*["']([^"']*)/g;

/** The parser fills the whole rectangle, so one cell at XFD1048576 would cost 17 billion. */
function cellsSpanned(sheetXml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, address] of sheetXml.matchAll(ADDRESS)) {
    const [, letters, digits] = /^([A-Z]*)(\d+)$/.exec(address) ?? [];
    if (digits === undefined) throw new Error('a cell has no proper address');
    rows = Math.max(rows, Number(digits));
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

/**
 * The workbook's parts, unpacked within the limits and checked, as a new uncompressed archive.
 * The parser has no limits and trusts an archive's own sizes, so it never sees the original.
 */
export async function checkedArchive(
  file: InputFile,
  bytes: Buffer,
  { workbookBytes, workbookCells }: Limits,
): Promise<Buffer> {
  const archive = await yauzl.fromBufferPromise(bytes, { validateEntrySizes: true });
  const parts: Record<string, Buffer> = {};
  let [unpacked, cells] = [0, 0];
  for await (const entry of archive.eachEntry()) {
    if (!NEEDED_PART.test(entry.fileName)) continue;
    unpacked += entry.uncompressedSize;
    if (unpacked > workbookBytes) throw workbookTooLarge(file, workbookBytes, 'byte');
    const part = await buffer(await archive.openReadStreamPromise(entry));
    if (crc32(part) !== entry.crc32) throw new Error('a checksum is wrong');
    cells += cellsSpanned(part.toString('latin1'));
    if (cells > workbookCells) throw workbookTooLarge(file, workbookCells, 'cell');
    parts[entry.fileName] = part;
  }
  if (!parts['xl/workbook.xml']) {
    const cure = 'Unzip it, or save the sheet as xlsx or CSV.';
    throw errorAt(file, null, `this is a zip archive, but not an Excel workbook. ${cure}`);
  }
  return Buffer.from(zipSync(parts, { level: 0 }));
}
