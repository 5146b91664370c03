import type { CellGrid } from '../cell-grid';

const LEVELS = 4096;

/** −ln(miss) at even steps. It is convex, so reading between the steps errs high, which is safe. */
const DEPTH = Float64Array.from(
  { length: LEVELS + 2 },
  (_, level) => -Math.log(Math.max(level, 1e-300) / LEVELS),
);

/** Covers what storing in single precision may round off. */
const ROUND_UP = 1 + 2 ** -23;

/** Each candidate's depth, −ln of its miss chance, at the cell edges under its tent. Never too low. */
export interface TentDepths {
  /** Cells under every tent; each has one edge more. */
  readonly cellCount: number;
  readonly firstCell: Int32Array;
  /** Candidate i's edges start at `i · (cellCount + 1)`. */
  readonly depths: Float32Array;
  /** The mean depth of a tent where it gains, which says how fast more of it stops paying. */
  readonly steepness: Float32Array;
}

export function tentDepths({ place, reach }: CellGrid, quality: Float64Array): TentDepths {
  const cellCount = Math.ceil(2 * reach) + 1;
  const firstCell = new Int32Array(place.length);
  const depths = new Float32Array(place.length * (cellCount + 1));
  for (let i = 0, next = 0; i < place.length; i++) {
    firstCell[i] = Math.floor(place[i] - reach);
    const at = place[i] - firstCell[i];
    const slope = quality[i] / reach;
    for (let edge = 0; edge <= cellCount; edge++, next++) {
      const scaled = (1 - quality[i] + slope * Math.abs(edge - at)) * LEVELS;
      if (scaled >= LEVELS) continue;
      const level = scaled | 0;
      depths[next] =
        (DEPTH[level] + (scaled - level) * (DEPTH[level + 1] - DEPTH[level])) * ROUND_UP;
    }
  }
  // ∫ depth² / ∫ depth is 2q/3 for a poor marker, and near 1.75 for a perfect one cut off at its peak.
  return {
    cellCount,
    firstCell,
    depths,
    steepness: Float32Array.from(quality, (each) => each * (0.67 + 1.1 * each ** 3)),
  };
}
