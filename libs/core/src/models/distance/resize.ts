import { chainCost, START, type Chain } from '../../problem/problem';
import type { PanelTarget } from '../../results';
import { Heap } from '../../util/heap';
import { mayLeaveEmpty } from './polish';
import type { Residual, Slot } from './residual';

/** A chain that takes insertions and removals in constant time, with its residual. */
class LinkedChain {
  // Shifted by one, so that START has a place.
  private readonly after: Int32Array;
  private readonly before: Int32Array;
  readonly end: number;

  constructor(
    readonly residual: Residual,
    chain: Chain,
  ) {
    this.end = residual.locus.position.length;
    this.after = new Int32Array(this.end + 2);
    this.before = new Int32Array(this.end + 2);
    let previous = START;
    for (let i = 0; i < chain.length; previous = chain[i++]) this.join(previous, chain[i]);
    this.join(previous, this.end);
  }

  next(marker: number): number {
    return this.after[marker + 1];
  }

  slotAfter(previous: number, next = this.next(previous)): Slot {
    return { previous, next, first: this.next(START), last: this.before[this.end + 1] };
  }

  slotOf(marker: number): Slot {
    return this.slotAfter(this.before[marker + 1], this.next(marker));
  }

  join(previous: number, next: number): void {
    this.after[previous + 1] = next;
    this.before[next + 1] = previous;
  }

  toChain(): Chain {
    const markers: number[] = [];
    for (let i = this.next(START); i !== this.end; i = this.next(i)) markers.push(i);
    return Uint32Array.from(markers);
  }
}

interface Move {
  priority: number;
  chain: LinkedChain;
  marker: number;
}

/** Lazy greedy: a slot's gain only falls as others fill, so a stale priority is an upper bound. */
function grow(chains: LinkedChain[], byCost: boolean, room: number): void {
  const heap = new Heap<Move>();
  const best = (chain: LinkedChain, previous: number) =>
    chain.residual.bestFor(chain.slotAfter(previous), {
      price: 0,
      maxCost: byCost ? room : Infinity,
      perCost: byCost,
    });
  const offer = (chain: LinkedChain, previous: number) => {
    if (best(chain, previous) >= 0)
      heap.push({ priority: chain.residual.bestWorth, chain, marker: previous });
  };
  for (const chain of chains)
    for (let i = START; i !== chain.end; i = chain.next(i)) offer(chain, i);

  for (let move = heap.pop(); move && (byCost || room > 0); move = heap.pop()) {
    const { chain, marker: previous } = move;
    const marker = best(chain, previous);
    if (marker < 0) continue;
    if (chain.residual.bestWorth < heap.topPriority) {
      heap.push({ ...move, priority: chain.residual.bestWorth });
      continue;
    }
    chain.join(marker, chain.next(previous));
    chain.join(previous, marker);
    chain.residual.add(marker);
    room -= byCost ? chain.residual.locus.cost[marker] : 1;
    offer(chain, previous);
    offer(chain, marker);
  }
}

/** Removes the markers that add least. Returns the room then left, which is negative on failure. */
function shrink(chains: LinkedChain[], byCost: boolean, room: number): number {
  const heap = new Heap<Move>();
  const sizeOf = ({ residual }: LinkedChain, marker: number) =>
    byCost ? residual.locus.cost[marker] : 1;
  const priorityOf = (chain: LinkedChain, marker: number) => {
    chain.residual.remove(marker);
    const loss = chain.residual.gain(marker);
    chain.residual.add(marker);
    return -loss / (sizeOf(chain, marker) + 1e-12);
  };
  for (const chain of chains) {
    for (let i = chain.next(START); i !== chain.end; i = chain.next(i)) {
      heap.push({ priority: priorityOf(chain, i), chain, marker: i });
    }
  }
  for (let move = heap.pop(); move && room < 0; move = heap.pop()) {
    const { chain, marker } = move;
    const slot = chain.slotOf(marker);
    if (!mayLeaveEmpty(chain.residual, slot)) continue;
    const priority = priorityOf(chain, marker);
    if (priority < heap.topPriority && priority < move.priority) {
      heap.push({ ...move, priority });
      continue;
    }
    chain.join(slot.previous, slot.next);
    chain.residual.remove(marker);
    room += sizeOf(chain, marker);
  }
  return room;
}

/** How much of a target the chains leave: markers, or cost with an allowance for rounding. */
export function roomLeft(
  residuals: readonly Residual[],
  chains: readonly Chain[],
  target: PanelTarget,
): number {
  return 'markers' in target
    ? chains.reduce((room, chain) => room - chain.length, target.markers)
    : chains.reduce(
        (room, chain, i) => room - chainCost(residuals[i].locus, chain),
        target.budget * (1 + 1e-12),
      );
}

/**
 * Greedily removes and adds markers toward a target, which the rules may keep it from reaching.
 * The residuals must hold the chains, and end up holding the result.
 */
export function resize(
  residuals: readonly Residual[],
  chains: readonly Chain[],
  target: PanelTarget,
): Chain[] {
  const byCost = 'budget' in target;
  let room = roomLeft(residuals, chains, target);
  if (room === 0 && !byCost) return [...chains];
  const linked = chains.map((chain, i) => new LinkedChain(residuals[i], chain));
  if (room < 0) room = shrink(linked, byCost, room);
  if (room > 0) grow(linked, byCost, room);
  return linked.map((chain) => chain.toChain());
}
