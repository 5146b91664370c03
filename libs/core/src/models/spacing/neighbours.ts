import { START, type Selection } from '../../problem/problem';
import type { Draft } from './chain-pass';
import { linkDeviation, type Line, type Totals } from './line';

/** Sees a neighbour's totals, and builds its selection only if it wants it. */
type Visitor = (totals: Totals, build: () => Selection) => void;

/** Visits every chain within the rules that adds, drops or replaces one marker. */
export function visitNeighbours(line: Line, draft: Draft, visit: Visitor): void {
  const { selection } = draft;
  const at = (slot: number) =>
    slot < 0 ? START : slot < selection.length ? selection[slot] : line.count;
  const linked = (previous: number, next: number) =>
    previous >= line.earliest[next] && previous <= line.latest[next];

  /** Puts one marker, or none, in place of the `dropped` markers (0 or 1) at `slot`. */
  const vary = (slot: number, dropped: number) => {
    const [previous, current, next] = [at(slot - 1), at(slot), at(slot + dropped)];
    const count = draft.count - dropped;
    const deviation =
      draft.deviation -
      linkDeviation(line, previous, current) -
      (dropped ? linkDeviation(line, current, next) : 0);
    const quality = draft.quality - (dropped ? line.quality[current] : 0);
    const cost = draft.cost - (dropped ? line.cost[current] : 0);
    const build = (...added: number[]) =>
      Uint32Array.from([
        ...selection.subarray(0, slot),
        ...added,
        ...selection.subarray(slot + dropped),
      ]);
    if (dropped && linked(previous, next)) {
      visit(
        { count, deviation: deviation + linkDeviation(line, previous, next), quality, cost },
        build,
      );
    }
    for (let added = previous + 1; added < next; added++) {
      if (added === current || !linked(previous, added) || !linked(added, next)) continue;
      const totals = {
        count: count + 1,
        deviation:
          deviation + linkDeviation(line, previous, added) + linkDeviation(line, added, next),
        quality: quality + line.quality[added],
        cost: cost + line.cost[added],
      };
      visit(totals, () => build(added));
    }
  };
  for (let slot = 0; slot <= selection.length; slot++) {
    vary(slot, 0);
    if (slot < selection.length) vary(slot, 1);
  }
}
