import { afterVersion } from './format-version';

// Format 1: each row's distance from the one before (the first, from 0) as an unsigned LEB128.
const VERSION = 1;
const MOST_BYTES_A_ROW = 5;

export function encodeRows(rows: Uint32Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(1 + rows.length * MOST_BYTES_A_ROW);
  bytes[0] = VERSION;
  let length = 1;
  let previous = 0;
  for (const row of rows) {
    if (row < previous) throw new RangeError("A solution's rows must rise.");
    let gap = row - previous;
    for (; gap > 0x7f; gap >>>= 7) bytes[length++] = (gap & 0x7f) | 0x80;
    bytes[length++] = gap;
    previous = row;
  }
  return bytes.slice(0, length);
}

export function decodeRows(stored: Uint8Array): Uint32Array {
  const bytes = afterVersion(stored, VERSION, 'A solution');
  const rows = new Uint32Array(bytes.length);
  let [count, row, scale] = [0, 0, 1];
  for (const byte of bytes) {
    row += (byte & 0x7f) * scale;
    scale = byte > 0x7f ? scale * 0x80 : 1;
    if (scale === 1) rows[count++] = row;
  }
  return rows.slice(0, count);
}
