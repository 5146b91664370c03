import { peek, startsWith } from '../input/chunks';
import type { InputFile } from '../input/input-file';
import { limitsOf, type StreamOptions } from '../input/limits';
import { forEachLine } from '../input/lines';
import { counted, errorAt, LineFault } from '../input/messages';
import { PLINK_BED_MAGIC } from '../input/text-encoding';
import { unpackedBytes } from '../input/unpack';
import type { SetGenotypes } from './plink-genotypes';

/** For each byte of four two-bit calls, the copies of one allele; the code 01 is no call. */
function copiesPerByte(copiesPerCode: number[]): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) =>
    [0, 2, 4, 6].reduce((sum, shift) => sum + copiesPerCode[(byte >> shift) & 3], 0),
  );
}
const FIRST_COPIES = copiesPerByte([2, 0, 1, 0]);
const SECOND_COPIES = copiesPerByte([0, 0, 1, 2]);

async function countSamples(fam: InputFile, options: StreamOptions): Promise<number> {
  let samples = 0;
  await forEachLine(fam, options, (line) => {
    if (line.isBlank()) return;
    if (line.text().trim().split(/\s+/).length < 5) {
      throw new LineFault('a .fam row has six columns. Correct the row, or copy the file again.');
    }
    samples++;
  });
  if (samples === 0) throw errorAt(fam, null, 'it lists no samples. Copy the file again.');
  return samples;
}

export async function readBed(
  file: InputFile,
  fam: InputFile,
  options: StreamOptions,
): Promise<SetGenotypes> {
  const samples = await countSamples(fam, options);
  const bytesPerMarker = Math.ceil(samples / 4);
  const lastByteMask = 0xff >> (2 * (bytesPerMarker * 4 - samples));
  const mostMarkers = limitsOf(options).markers;
  const [start, chunks] = await peek(unpackedBytes(file, options), PLINK_BED_MAGIC.length);
  const maf: number[] = [];
  let [from, filled, first, second] = [PLINK_BED_MAGIC.length, 0, 0, 0];
  for await (const chunk of chunks) {
    if (!startsWith(start, PLINK_BED_MAGIC)) {
      throw errorAt(file, null, 'this is not a PLINK 1 .bed. Write it with `plink --make-bed`.');
    }
    for (let at = from; at < chunk.length; at++) {
      const isLast = ++filled === bytesPerMarker;
      const byte = isLast ? (chunk[at] & lastByteMask) | (0x55 & ~lastByteMask) : chunk[at];
      first += FIRST_COPIES[byte];
      second += SECOND_COPIES[byte];
      if (!isLast) continue;
      maf.push(Math.min(first, second) / (first + second));
      filled = first = second = 0;
    }
    from = 0;
    if (maf.length > mostMarkers) {
      const limit = counted(mostMarkers, 'marker');
      throw errorAt(file, null, `it has more than the limit of ${limit}. Filter it with PLINK.`);
    }
  }
  if (filled > 0) {
    const cause = `its size does not fit the ${counted(samples, 'sample')} of ${fam.name}.`;
    throw errorAt(file, null, `${cause} It is truncated or of another set; copy the set again.`);
  }
  return { file, samples, maf };
}
