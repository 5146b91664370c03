import { setImmediate } from 'node:timers/promises';
import type { TextColumn } from '@snpfront/core';

const ROWS_BETWEEN_PAUSES = 200_000;

const lowerCase = (byte: number) => (byte >= 65 && byte <= 90 ? byte + 32 : byte);

/** The rows whose id holds `text`, or is it. A to Z match in either case. */
export async function searchIds(
  { bytes, offsets }: TextColumn,
  text: string,
  isWhole: boolean,
): Promise<number[]> {
  const wanted = new TextEncoder().encode(text).map(lowerCase);
  function matches(row: number): boolean {
    const lastStart = offsets[row + 1] - wanted.length;
    if (isWhole && lastStart !== offsets[row]) return false;
    for (let start = offsets[row]; start <= lastStart; start++) {
      let i = 0;
      while (i < wanted.length && lowerCase(bytes[start + i]) === wanted[i]) i++;
      if (i === wanted.length) return true;
    }
    return false;
  }
  const rows: number[] = [];
  for (let row = 0; row < offsets.length - 1; row++) {
    // Lets the server answer others during a long search.
    if (row % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
    if (matches(row)) rows.push(row);
  }
  return rows;
}
