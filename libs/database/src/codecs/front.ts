import type { Score } from '@snpfront/core';
import { afterVersion } from './format-version';

// Format 1: these six little-endian doubles for each point, NaN where it has no value.
const VERSION = 1;
const FIELDS = [
  'markerCount',
  'cost',
  'coverage',
  'upperBound',
  'spacingDeviation',
  'meanQuality',
] as const;
const POINT_BYTES = FIELDS.length * 8;

export function encodeFront(front: readonly Score[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(1 + front.length * POINT_BYTES);
  bytes[0] = VERSION;
  const view = new DataView(bytes.buffer, 1);
  front.forEach((point, i) => {
    FIELDS.forEach((field, j) =>
      view.setFloat64(i * POINT_BYTES + j * 8, point[field] ?? NaN, true),
    );
  });
  return bytes;
}

export function decodeFront(stored: Uint8Array): Score[] {
  const bytes = afterVersion(stored, VERSION, 'A front');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length / POINT_BYTES }, (_, i) => {
    const point: Score = { markerCount: 0, cost: 0, coverage: 0, upperBound: null };
    FIELDS.forEach((field, j) => {
      const value = view.getFloat64(i * POINT_BYTES + j * 8, true);
      if (!Number.isNaN(value)) point[field] = value;
    });
    return point;
  });
}
