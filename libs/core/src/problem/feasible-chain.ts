import { WindowMaximum } from '../util/window-maximum';
import { START, type Chain, type Locus } from './problem';
import { keepsRules, mayFollow, mayWrap } from './rules';

/** Follows `previous` back from `last` to the start. */
export function traceChain(previous: Int32Array, last: number): Chain {
  let length = 0;
  for (let i = last; i !== START; i = previous[i]) length++;
  const chain = new Uint32Array(length);
  for (let i = last; i !== START; i = previous[i]) chain[--length] = i;
  return chain;
}

type Worth = (candidate: number) => number;

/** With `first` given, the chain starts there and keeps the rules across a circle's origin too. */
function bestPath(locus: Locus, worth: Worth, first?: number) {
  const count = locus.position.length;
  // Shifted by one, so that START has a place.
  const total = new Float64Array(count + 1).fill(-Infinity);
  const previous = new Int32Array(count).fill(START);
  if (first === undefined) total[0] = 0;
  else total[first + 1] = worth(first);

  const window = new WindowMaximum(total);
  for (let i = (first ?? START) + 1; i < count; i++) {
    const before = window.argmax(locus.earliest[i] + 1, locus.latest[i] + 1);
    if (before < 0) continue;
    total[i + 1] = total[before] + worth(i);
    previous[i] = before - 1;
  }
  let best = { last: START, total: -Infinity };
  for (let last = locus.earliest[count]; last < count; last++) {
    if (total[last + 1] > best.total && (first === undefined || mayWrap(locus, first, last))) {
      best = { last, total: total[last + 1] };
    }
  }
  return best.total > -Infinity
    ? { chain: traceChain(previous, best.last), total: best.total }
    : null;
}

/** On a circle, how many first markers to compare once one of them has given a chain. */
const FIRST_MARKERS_TRIED = 32;

/** The chain with the greatest summed worth that keeps the rules; null where none does. */
export function bestFeasibleChain(locus: Locus, worth: Worth): Chain | null {
  const open = bestPath(locus, worth);
  if (!open || keepsRules(locus, open.chain)) return open?.chain ?? null;

  const firsts = [...open.chain.subarray(0, 2)].filter((first) => mayFollow(locus, START, first));
  for (let i = 0; i < locus.position.length && mayFollow(locus, START, i); i++) firsts.push(i);
  let best = null;
  for (const [tried, first] of firsts.entries()) {
    if (best && tried >= FIRST_MARKERS_TRIED) break;
    const closed = bestPath(locus, worth, first);
    if (closed && (!best || closed.total > best.total)) best = closed;
  }
  return best?.chain ?? null;
}

/** As `bestFeasibleChain`, for the loci of a problem: building it proved that they have one. */
export function feasibleChain(locus: Locus, worth: Worth): Chain {
  const chain = bestFeasibleChain(locus, worth);
  if (!chain) throw new Error('A locus has no chain that keeps the rules.');
  return chain;
}

/** The chain itself if it keeps the rules, else the one that does with the fewest changes. */
export function repairChain(locus: Locus, chain: Chain): Chain {
  if (keepsRules(locus, chain)) return chain;
  const wanted = new Uint8Array(locus.position.length);
  for (const candidate of chain) wanted[candidate] = 1;
  return feasibleChain(locus, (candidate) => (wanted[candidate] ? 1 : -1));
}
