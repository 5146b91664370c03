import type { Point } from './fitness';

type Place = Pick<Point, 'first' | 'second'>;

function scaled(points: readonly Place[], axis: keyof Place): Float64Array {
  const values = new Float64Array(points.length);
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < points.length; i++) {
    values[i] = points[i][axis];
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  for (let i = 0; i < points.length; i++) values[i] = (values[i] - low) / (high - low || 1);
  return values;
}

/** Points by rising first objective, with both objectives scaled to 0–1, from which some are removed. */
export class Crowd {
  private readonly across: Float64Array;
  private readonly up: Float64Array;
  private readonly before: Int32Array;
  private readonly after: Int32Array;
  /** Squared distances to the nearest k + 1 points, rising. */
  private readonly nearest: Float64Array;
  readonly removed: Uint8Array;

  constructor(
    points: readonly Place[],
    private readonly neighbour: number,
  ) {
    this.across = scaled(points, 'first');
    this.up = scaled(points, 'second');
    this.before = new Int32Array(points.length).map((_, i) => i - 1);
    this.after = new Int32Array(points.length).map((_, i) => (i + 1 < points.length ? i + 1 : -1));
    this.removed = new Uint8Array(points.length);
    this.neighbour = Math.max(1, Math.min(neighbour, points.length - 1));
    this.nearest = new Float64Array(this.neighbour + 1);
  }

  /** Below 1, so that it decides only between equal raw fitnesses. */
  density(index: number): number {
    this.measure(index);
    return 1 / (Math.sqrt(this.nearest[this.neighbour - 1]) + 2);
  }

  /**
   * Removes `count` of the `suspects`, each time the one now closest to its k-th neighbour, with the
   * next neighbour deciding ties. Distances only grow, so a stale one is renewed when it comes up.
   */
  thin(suspects: readonly number[], count: number): void {
    const { nearest, neighbour } = this;
    const [room, tieBreak] = [
      new Float64Array(this.removed.length),
      new Float64Array(this.removed.length),
    ];
    const renew = (index: number) => {
      this.measure(index);
      const changed =
        room[index] !== nearest[neighbour - 1] || tieBreak[index] !== nearest[neighbour];
      room[index] = nearest[neighbour - 1];
      tieBreak[index] = nearest[neighbour];
      return changed;
    };
    const closer = (left: number, right: number) =>
      room[left] < room[right] || (room[left] === room[right] && tieBreak[left] < tieBreak[right]);
    const heap = [...suspects];
    const sink = (slot: number) => {
      const index = heap[slot];
      for (let child = 2 * slot + 1; child < heap.length; slot = child, child = 2 * slot + 1) {
        if (child + 1 < heap.length && closer(heap[child + 1], heap[child])) child++;
        if (!closer(heap[child], index)) break;
        heap[slot] = heap[child];
      }
      heap[slot] = index;
    };

    heap.forEach(renew);
    for (let slot = (heap.length >> 1) - 1; slot >= 0; slot--) sink(slot);
    while (heap.length > suspects.length - count) {
      if (!renew(heap[0])) {
        this.remove(heap[0]);
        heap[0] = heap[heap.length - 1];
        heap.pop();
      }
      if (heap.length > 0) sink(0);
    }
  }

  private remove(index: number): void {
    const { before, after } = this;
    if (before[index] >= 0) after[before[index]] = after[index];
    if (after[index] >= 0) before[after[index]] = before[index];
    this.removed[index] = 1;
  }

  private measure(index: number): void {
    const { across, up, nearest, neighbour } = this;
    for (let slot = 0; slot <= neighbour; slot++) nearest[slot] = Infinity;
    let [left, right] = [this.before[index], this.after[index]];
    while (left >= 0 || right >= 0) {
      const goLeft =
        right < 0 || (left >= 0 && across[index] - across[left] < across[right] - across[index]);
      const other = goLeft ? left : right;
      if (goLeft) left = this.before[left];
      else right = this.after[right];
      const [sideways, upward] = [across[other] - across[index], up[other] - up[index]];
      if (sideways * sideways >= nearest[neighbour]) return;
      const distance = sideways * sideways + upward * upward;
      if (distance >= nearest[neighbour]) continue;
      let slot = neighbour;
      for (; slot > 0 && nearest[slot - 1] > distance; slot--) nearest[slot] = nearest[slot - 1];
      nearest[slot] = distance;
    }
  }
}
