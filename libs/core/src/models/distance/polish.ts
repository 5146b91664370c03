import { START, type Chain } from '../../problem/problem';
import { mayFollow, mayWrap } from '../../problem/rules';
import type { Appetite, Residual, Slot } from './residual';

/** Whether the rules let a slot stand empty. */
export function mayLeaveEmpty({ locus }: Residual, { previous, next, first, last }: Slot): boolean {
  const [atStart, atEnd] = [previous === START, next === locus.position.length];
  return (
    mayFollow(locus, previous, next) &&
    ((atStart && atEnd) || mayWrap(locus, atStart ? next : first, atEnd ? previous : last))
  );
}

export interface PolishOptions {
  /** What a unit of cost is worth in covered weight. */
  price: number;
  /** With a purse the count is fixed, and dearer markers are paid from it. Without, it is free. */
  purse?: { spare: number };
  sweeps: number;
}

/** Smaller gains are sampling noise, as a share of the marker's own worth. */
const LEAST_GAIN = 1e-5;

/**
 * Local search: moves each marker to the best place between its neighbours, and drops or inserts
 * markers where that pays. The residual must hold `chain`, and ends up holding the result.
 */
export function polish(
  residual: Residual,
  chain: Chain,
  { price, purse, sweeps }: PolishOptions,
): Chain {
  const { position, cost, radius, circle } = residual.locus;
  const end = position.length;
  const appetite: Appetite = { price, maxCost: Infinity, perCost: false };
  const slot: Slot = { previous: START, next: end, first: 0, last: 0 };
  // After the first sweep, only the surroundings of the last sweep's changes need another look.
  let changes: number[] | null = null;

  for (let sweep = 0; sweep < sweeps && changes?.length !== 0; sweep++) {
    const result = new Uint32Array(Math.min(end, 2 * chain.length + 1));
    const changed: number[] = [];
    let [count, nextChange] = [0, 0];
    const aim = (next: number) => {
      slot.previous = count > 0 ? result[count - 1] : START;
      slot.next = next;
      slot.first = count > 0 ? result[0] : next;
      slot.last = next === end ? slot.previous : Math.max(next, chain[chain.length - 1]);
    };
    const insertBefore = (next: number) => {
      aim(next);
      const extra = residual.bestFor(slot, appetite);
      if (extra < 0 || residual.bestWorth <= LEAST_GAIN * price * cost[extra]) return;
      residual.add(extra);
      changed.push(position[extra]);
      result[count++] = extra;
    };

    for (let i = 0; i < chain.length; i++) {
      const marker = chain[i];
      const next = i + 1 < chain.length ? chain[i + 1] : end;
      if (changes && !circle) {
        const from = (count > 0 ? position[result[count - 1]] : -Infinity) - radius;
        while (nextChange < changes.length && changes[nextChange] < from) nextChange++;
        const to = (next < end ? position[next] : Infinity) + radius;
        const justChanged = changed.length > 0 && changed[changed.length - 1] >= from;
        if (!justChanged && !(nextChange < changes.length && changes[nextChange] <= to)) {
          result[count++] = marker;
          continue;
        }
      }

      residual.remove(marker);
      aim(next);
      if (purse) appetite.maxCost = cost[marker] + purse.spare;
      let best = residual.bestFor(slot, appetite);
      if (best < 0) best = marker;
      if (!purse && residual.bestWorth < 0 && mayLeaveEmpty(residual, slot)) {
        changed.push(position[marker]);
        continue;
      }
      if (best !== marker) {
        const gain = residual.gain(marker);
        if (residual.bestWorth - (gain - price * cost[marker]) <= LEAST_GAIN * gain) best = marker;
        else changed.push(position[best]);
      }
      if (purse) purse.spare -= cost[best] - cost[marker];
      residual.add(best);
      if (!purse) {
        // `aim` reads the chain's last marker, which this may be.
        if (next === end) chain = withLast(chain, best);
        insertBefore(best);
      }
      result[count++] = best;
    }
    if (!purse) insertBefore(end);
    chain = result.slice(0, count);
    changes = changed;
  }
  return chain;
}

function withLast(chain: Chain, last: number): Chain {
  return chain[chain.length - 1] === last ? chain : chain.with(-1, last);
}
