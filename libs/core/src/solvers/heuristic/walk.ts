import { firstAtLeast } from '../../util/search';

/** A stretch to fill, between two chosen markers or fictive ones. */
export interface Gap {
  left: number;
  right: number;
}

/** Steps as far as `spacing` allows, or to the next marker where none is that near. */
function stepThrough(
  positions: Float64Array,
  { left, right }: Gap,
  spacing: number,
  apart: number,
): number[] {
  const path: number[] = [];
  for (let at = left, next = 0; right - at > spacing; next++) {
    while (path.length > 0 && next < positions.length && positions[next] - at < apart) next++;
    if (next >= positions.length) break;
    while (next + 1 < positions.length && positions[next + 1] - at <= spacing) next++;
    path.push(next);
    at = positions[next];
  }
  return path;
}

/** Swaps markers for adjacent unpicked ones for as long as that evens the gaps and opens none. */
function evenOut(
  positions: Float64Array,
  path: number[],
  gap: Gap,
  spacing: number,
  apart: number,
): void {
  const waiting = path.map((_, slot) => slot);
  for (let slot = waiting.pop(); slot !== undefined; slot = waiting.pop()) {
    const [isFirst, isLast] = [slot === 0, slot === path.length - 1];
    const left = isFirst ? gap.left : positions[path[slot - 1]];
    const right = isLast ? gap.right : positions[path[slot + 1]];
    const at = positions[path[slot]];
    const middle = (left + right) / 2;
    // Only a move toward the middle can lower the squared deviation.
    const other =
      at > middle
        ? firstAtLeast(positions, at, 0, path[slot]) - 1
        : firstAtLeast(positions, at + 1, path[slot]);
    if (other < 0 || other >= positions.length) continue;
    const moved = positions[other];
    if (Math.abs(moved - middle) >= Math.abs(at - middle)) continue;
    if (
      (at - left <= spacing && moved - left > spacing) ||
      (right - at <= spacing && right - moved > spacing)
    )
      continue;
    if ((!isFirst && moved - left < apart) || (!isLast && right - moved < apart)) continue;
    path[slot] = other;
    if (!isFirst) waiting.push(slot - 1);
    if (!isLast) waiting.push(slot + 1);
    waiting.push(slot);
  }
}

/** The indices of the rising `positions` that fill a gap, no two nearer than `apart`. */
export function walkGap(
  positions: Float64Array,
  gap: Gap,
  spacing: number,
  apart: number,
): number[] {
  const path = stepThrough(positions, gap, spacing, apart);
  evenOut(positions, path, gap, spacing, apart);
  return path;
}
