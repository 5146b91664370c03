import { roundCost, type Selection } from '../../problem/problem';
import { withinBounds, type Bounds } from './bounds';
import { draftOf, lossOf, type ChainPass, type Draft, type Prices } from './chain-pass';

/** Prices keep a marker's loss near 1, so one of this size outweighs all else. */
const OVERRIDING = 1e6;
/** Chains this near a count are spliced, which loses less than another pass is worth. */
const CLOSE_ENOUGH = 0.004;
const COST_PRICE_STEPS = 14;

export function joined(head: Selection, tail: Selection): Selection {
  const selection = new Uint32Array(head.length + tail.length);
  selection.set(head);
  selection.set(tail, head.length);
  return selection;
}

/**
 * The start of `more` and the end of `fewer`, joined where a link of the first lies within one of the
 * second. There is such a place for every count between theirs, and the new link keeps the rules.
 */
function spliceToCount(fewer: Selection, more: Selection, count: number): Selection {
  const ahead = count - fewer.length;
  let kept = 0;
  while (kept < fewer.length && more[kept + ahead] > fewer[kept]) kept++;
  return joined(more.subarray(0, kept + ahead), fewer.subarray(kept));
}

/** The chain of least loss whose count is within the bounds, or as near as the rules allow. */
function withinCount(pass: ChainPass, prices: Prices, { minCount, maxCount }: Bounds): Draft {
  const free = pass.best(prices);
  const count = Math.min(maxCount, Math.max(minCount, free.count));
  if (count === free.count) return free;
  const direction = Math.sign(free.count - count);
  const extreme = pass.best({ ...prices, marker: direction * OVERRIDING * (1 + prices.cost) });
  if (direction * (extreme.count - count) >= 0) return extreme;

  let [fewer, more] = direction > 0 ? [extreme, free] : [free, extreme];
  while (more.count - fewer.count > CLOSE_ENOUGH * count) {
    // At this extra price for a marker the two tie, so any better chain lies between them.
    const extra = (lossOf(fewer, prices) - lossOf(more, prices)) / (more.count - fewer.count);
    const between = pass.best({ ...prices, marker: prices.marker + extra });
    if (between.count === count) return between;
    if (between.count <= fewer.count || between.count >= more.count) break;
    if (between.count < count) fewer = between;
    else more = between;
  }
  return draftOf(pass.line, spliceToCount(fewer.selection, more.selection, count));
}

/** A chain of low loss within the bounds, found by pricing markers and then their cost; null if there is none. */
export function boundedChain(pass: ChainPass, prices: Prices, bounds: Bounds): Draft | null {
  let best = withinCount(pass, prices, bounds);
  if (roundCost(best.cost) > bounds.maxCost) {
    const perMeanCost = best.count / best.cost;
    const priced = (logPrice: number) =>
      withinCount(pass, { ...prices, cost: perMeanCost * Math.exp(logPrice) }, bounds);
    let [low, high] = [-Math.log(OVERRIDING), Math.log(OVERRIDING)];
    best = priced(high);
    for (let step = 0; step < COST_PRICE_STEPS && withinBounds(best, bounds); step++) {
      const middle = (low + high) / 2;
      const draft = priced(middle);
      if (withinBounds(draft, bounds)) [best, high] = [draft, middle];
      else low = middle;
    }
  }
  return withinBounds(best, bounds) ? best : null;
}
