import type { Library } from '@snpfront/core';

/** A share is sent as one byte, in this many steps, rounded down. */
const STEPS = 200;
const UNKNOWN = 255;
const MOST_VARINT_BYTES = 8;

function shareBytes(count: number, shareOf: (row: number) => number): Uint8Array {
  const bytes = new Uint8Array(count);
  for (let row = 0; row < count; row++) {
    const share = shareOf(row);
    bytes[row] = Number.isNaN(share) ? UNKNOWN : Math.min(STEPS, share * STEPS + 1e-9);
  }
  return bytes;
}

/** By arithmetic, since positions pass the 32 bits of the shift operators. */
function gapBytes({ contigs, position }: Library): Uint8Array {
  const bytes = Buffer.allocUnsafe(position.length * MOST_VARINT_BYTES);
  let length = 0;
  for (const { firstRow, endRow } of contigs) {
    for (let row = firstRow; row < endRow; row++) {
      let gap = position[row] - (row === firstRow ? 0 : position[row - 1]);
      for (; gap >= 128; gap = Math.floor(gap / 128)) bytes[length++] = 128 + (gap % 128);
      bytes[length++] = gap;
    }
  }
  return bytes.subarray(0, length);
}

/** Version 1 of the format in docs/api.md: about four bytes a marker. */
export function encodeGenome(library: Library, qualityOf: (row: number) => number): Uint8Array[] {
  const { contigs, position, maf, annotations } = library;
  const header = JSON.stringify({
    contigs: contigs.map(({ name, firstRow, endRow }) => [name, endRow - firstRow]),
    genes: (annotations.genes ?? []).map(({ name, contig, from, to }) => [name, contig, from, to]),
  });
  return [
    Buffer.from(`${header}\n`),
    shareBytes(position.length, qualityOf),
    shareBytes(position.length, (row) => 2 * (maf?.[row] ?? NaN)),
    gapBytes(library),
  ];
}

export function encodeRowList(rows: ArrayLike<number>): Uint8Array[] {
  const bytes = Buffer.allocUnsafe(4 * rows.length);
  for (let i = 0; i < rows.length; i++) bytes.writeUInt32LE(rows[i], 4 * i);
  return [bytes];
}
