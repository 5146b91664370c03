import { START, type Chain, type Locus } from '../../../problem/problem';
import { RuleCompiler } from '../../../problem/rules';
import { stepAt } from '../../../problem/weight-profile';
import type { StandIns } from './pair-pass';

/**
 * A smaller locus that is at least as good as a dense one. Each bin of candidates becomes two, at
 * its first and last position, with its best quality and lowest cost, under looser rules.
 *
 * A tent between two positions lies below a mixture of the tents at those two, but for a sliver
 * at its peak, which is the credit. Coverage is linear in each marker, so rounding every marker at
 * random to an end of its bin loses no more than that on average, and some rounding does as well.
 */
export interface Envelope extends StandIns {
  locus: Locus;
  /** The real candidates that each stands for start here; `copies` is their number. */
  firstReal: Uint32Array;
}

export function envelope(real: Locus, binWidth: number): Envelope {
  const { position, weight, radius } = real;
  const nodes: { at: number; from: number; to: number }[] = [];
  const firstNode = new Uint32Array(position.length);
  const lastNode = new Uint32Array(position.length);
  for (let from = 0, to = 0; from < position.length; from = ++to) {
    while (to + 1 < position.length && position[to + 1] - position[from] <= binWidth) to++;
    firstNode.fill(nodes.length, from, to + 1);
    nodes.push({ at: from, from, to });
    if (position[to] > position[from]) nodes.push({ at: to, from, to });
    lastNode.fill(nodes.length - 1, from, to + 1);
  }
  const column = (value: (node: (typeof nodes)[number]) => number) =>
    Float64Array.from(nodes, value);
  const quality = column(({ from, to }) =>
    real.quality.subarray(from, to + 1).reduce((most, each) => Math.max(most, each)),
  );
  const credit = column(({ from, to }) => {
    const steps = weight.values.subarray(
      stepAt(weight, position[from]),
      stepAt(weight, position[to]) + 1,
    );
    const sliver = (position[to] - position[from]) ** 2 / (4 * radius);
    return to - from > 1 ? sliver * steps.reduce((most, each) => Math.max(most, each)) : 0;
  });

  const nodePosition = column(({ at }) => position[at]);
  const rules = new RuleCompiler(nodePosition);
  let closest = Infinity;
  for (let i = 0; i < position.length; i++) {
    if (real.earliest[i + 1] > real.earliest[i])
      rules.requireOneOf(firstNode[real.earliest[i + 1]], lastNode[i]);
    if (real.latest[i] !== START)
      closest = Math.min(closest, position[i] - position[real.latest[i]]);
  }
  return {
    locus: {
      ...real,
      rows: Uint32Array.from(nodes, ({ at }) => real.rows[at]),
      position: nodePosition,
      quality,
      cost: column(({ from, to }) =>
        real.cost.subarray(from, to + 1).reduce((least, each) => Math.min(least, each)),
      ),
      ...rules.finish(closest - 2 * binWidth),
    },
    credit,
    copies: Uint32Array.from(nodes, ({ from, to }) => to - from + 1),
    firstReal: Uint32Array.from(nodes, ({ from }) => from),
  };
}

/** For each bin in a chain of the envelope, its most profitable real candidate. May break rules. */
export function realChain(
  bins: Envelope,
  chain: Chain,
  real: Locus,
  profit: (candidate: number) => number,
): Chain {
  const markers: number[] = [];
  for (const node of chain) {
    const distance = (i: number) => Math.abs(real.position[i] - bins.locus.position[node]);
    let best = bins.firstReal[node];
    for (let i = best + 1; i < bins.firstReal[node] + bins.copies[node]; i++) {
      if (profit(i) > profit(best) || (profit(i) === profit(best) && distance(i) < distance(best)))
        best = i;
    }
    if (best > (markers.at(-1) ?? START)) markers.push(best);
  }
  return Uint32Array.from(markers);
}
