import { SHARED_LOCUS_SIZE } from '../../../problem/loci';
import type { Chain, Problem } from '../../../problem/problem';
import { keepsRules } from '../../../problem/rules';
import { TentSums } from '../tent-sums';
import { windowGraph, type WindowGraph } from './window-graph';
import { WindowPass } from './window-pass';

/** Nodes times counts; each takes 16 bytes. */
const MOST_CELLS = 12e6;
const MOST_NODES = 500_000;

export interface CountResult {
  /** No chain of this count covers more weight. */
  bound: number;
  /** Null where the best chain of the bound breaks a rule, or none exists. */
  chain: Chain | null;
}

/** For a small problem of equal costs, the best chain of each count up to `most`. Else null. */
export function solveEveryCount(
  { loci, candidateCount }: Problem,
  most: number,
): CountResult[] | null {
  if (loci.length > 1 || candidateCount > SHARED_LOCUS_SIZE) return null;
  const sums = new TentSums(loci[0]);
  const nodes = Math.min(MOST_NODES, MOST_CELLS / (most + 1));
  let graph: WindowGraph | null = null;
  for (let nodesPerTree = 1; nodesPerTree < 4 * nodes && !graph?.exact; nodesPerTree *= 4) {
    const deeper = windowGraph(sums, { nodesPerTree, nodes, lowestPrice: -Infinity });
    if (!deeper) break;
    graph = deeper;
  }
  if (!graph) return null;
  return new WindowPass(graph).everyCount(most).map(({ chain, bound }) => ({
    bound,
    chain: bound > -Infinity && keepsRules(loci[0], chain) ? chain : null,
  }));
}
