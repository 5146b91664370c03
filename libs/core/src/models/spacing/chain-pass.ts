import { traceChain } from '../../problem/feasible-chain';
import { START, type Selection } from '../../problem/problem';
import { firstAtLeast } from '../../util/search';
import { WindowMaximum } from '../../util/window-maximum';
import { totalsOf, type Line, type Totals } from './line';

/** What each unit adds to a chain's loss. `deviation` must be above 0. */
export interface Prices {
  deviation: number;
  quality: number;
  marker: number;
  cost: number;
  /** 1 for each candidate that lowers the loss by 1. */
  favoured?: Uint8Array;
}

export interface Draft extends Totals {
  selection: Selection;
}

export function draftOf(line: Line, selection: Selection): Draft {
  return { ...totalsOf(line, selection), selection };
}

export function lossOf(
  draft: Draft,
  { deviation, quality, marker, cost, favoured }: Prices,
): number {
  const favours = favoured
    ? draft.selection.reduce((sum, candidate) => sum + favoured[candidate], 0)
    : 0;
  return (
    draft.deviation * deviation +
    draft.quality * quality +
    draft.count * marker +
    draft.cost * cost -
    favours
  );
}

/**
 * Finds the chain of least loss that keeps the rules. The squared deviation is convex in the gap, so a
 * later predecessor that overtakes an earlier one stays ahead, and a queue of them replaces the scan.
 */
export class ChainPass {
  /** Candidates visited so far, over all passes. */
  work = 0;
  private readonly loss: Float64Array;
  private readonly previous: Int32Array;
  /** Minus the loss of closing the span at each candidate; shifted by one, so that START has a place. */
  private readonly closed: Float64Array;
  private readonly bestClosed: WindowMaximum;
  private readonly queue: Int32Array;
  /** The first candidate for which each entry of the queue beats the one before it. */
  private readonly leadsFrom: Int32Array;
  /** The first candidate that may no longer follow each one within its span. */
  private readonly expiry: Int32Array;

  constructor(readonly line: Line) {
    const { count, earliest, spanStart } = line;
    this.loss = new Float64Array(count);
    this.closed = new Float64Array(count + 1);
    this.bestClosed = new WindowMaximum(this.closed);
    [this.previous, this.queue, this.leadsFrom, this.expiry] = [1, 2, 3, 4].map(
      () => new Int32Array(count),
    );
    for (let i = 0, next = 0; i < count; i++) {
      while (next < count && earliest[next] <= i && spanStart[next] <= i) next++;
      this.expiry[i] = next;
    }
  }

  best(prices: Prices): Draft {
    const { line, loss, previous, closed, bestClosed, queue, leadsFrom, expiry } = this;
    const { count, earliest, latest, spanStart, position, spacing } = line;
    const { deviation, favoured } = prices;
    bestClosed.reset();
    let [front, back, entered] = [0, 0, 0];
    for (let i = 0; i < count; i++) {
      for (; entered <= latest[i]; entered++) {
        if (loss[entered] === Infinity || expiry[entered] <= i) continue;
        let lead = i;
        for (; back > front; back--, lead = i) {
          lead = this.overtakesAt(queue[back - 1], entered, i, deviation);
          if (lead > Math.max(i, leadsFrom[back - 1])) break;
        }
        queue[back] = entered;
        leadsFrom[back++] = lead;
      }
      while (
        front < back &&
        (expiry[queue[front]] <= i || (front + 1 < back && leadsFrom[front + 1] <= i))
      )
        front++;

      let least = Infinity;
      if (front < back) {
        const miss = position[i] - position[queue[front]] - spacing;
        least = loss[queue[front]] + deviation * miss * miss;
        previous[i] = queue[front];
      }
      const before =
        earliest[i] < spanStart[i]
          ? bestClosed.argmax(earliest[i] + 1, Math.min(latest[i] + 1, spanStart[i]))
          : -1;
      if (before >= 0 && deviation * line.head[i] - closed[before] < least) {
        least = deviation * line.head[i] - closed[before];
        previous[i] = before + START;
      }
      loss[i] =
        least +
        prices.marker +
        prices.quality * line.quality[i] +
        prices.cost * line.cost[i] -
        (favoured ? favoured[i] : 0);
      closed[i + 1] = -(loss[i] + deviation * line.tail[i]);
    }
    this.work += count;
    return draftOf(
      line,
      traceChain(previous, bestClosed.argmax(earliest[count] + 1, count) + START),
    );
  }

  /** The first candidate, from `from` on, that does better after `later` than after `earlier`. */
  private overtakesAt(earlier: number, later: number, from: number, price: number): number {
    const { position, spacing } = this.line;
    const [apart, lossAdded] = [
      position[later] - position[earlier],
      this.loss[later] - this.loss[earlier],
    ];
    const end = Math.max(from, this.expiry[earlier]);
    if (apart === 0) return lossAdded <= 0 ? from : end;
    const crossing = position[earlier] + apart / 2 + spacing + lossAdded / (2 * price * apart);
    if (crossing <= position[from]) return from;
    return crossing > position[end - 1] ? end : firstAtLeast(position, crossing, from, end);
  }
}
