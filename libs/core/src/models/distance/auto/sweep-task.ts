import type { Chain, Locus } from '../../../problem/problem';
import type { ScoredChain } from '../fitter';
import { LocusSolver } from './locus-solver';
import { windowGraph } from './window-graph';
import { WindowPass } from './window-pass';

export interface PriceRequest {
  price: number;
  /** `pairs`: the pair pass and its bound. `search`: a dense chain and no bound. `prove`: everything. */
  effort: 'pairs' | 'search' | 'prove';
  /** A good chain for a nearby price. */
  start?: Chain;
}

export interface SweepInput {
  locus: Locus;
  /** Candidates in all loci, which sets how much work each can be given. */
  problemSize: number;
  /** By falling price. */
  requests: PriceRequest[];
}

export interface PricedChain extends ScoredChain {
  /** No chain's `covered − price · cost` is higher. Infinity where none was sought. */
  bound: number;
  /** Whether the pair pass alone came close to its bound. */
  easy: boolean;
}

/** Gaps between a chain and its bound, as shares of what it covers. */
const CLOSED = 1e-9;
const EASY = 3e-4;
const HOPELESS = 0.02;

const POLISH_SWEEPS = 4;
const RELAXATION_SWEEPS = 3;
/** Window nodes for the whole problem, and the sizes of tree to try. */
const NODE_BUDGET = 6e6;
const TREE_SIZES = [64, 512, 4096];

const gapOf = (point: PricedChain, price: number) =>
  (point.bound - point.covered + price * point.cost) / Math.max(point.covered, 1e-9);

function consider(solver: LocusSolver, point: PricedChain, price: number, chain: Chain): void {
  const scored = solver.score(chain);
  if (scored.covered - price * scored.cost > point.covered - price * point.cost)
    Object.assign(point, scored);
}

/** Where bounds are still loose, scores each marker against more of those before it. */
function deepen(
  solver: LocusSolver,
  { problemSize, requests }: SweepInput,
  points: PricedChain[],
): void {
  const nodes = (NODE_BUDGET * solver.locus.position.length) / problemSize;
  if (solver.pairs * 8 > nodes) return;
  for (const nodesPerTree of TREE_SIZES) {
    const loose = requests.flatMap(({ price, effort }, i) =>
      effort === 'prove' && gapOf(points[i], price) > EASY ? [{ price, point: points[i] }] : [],
    );
    const lowestPrice = loose.at(-1)?.price;
    const graph =
      lowestPrice === undefined
        ? null
        : windowGraph(solver.sums, { nodesPerTree, nodes, lowestPrice });
    if (!graph) return;
    const pass = new WindowPass(graph);
    for (const { price, point } of loose) {
      const { chain, bound } = pass.run(price);
      point.bound = Math.min(point.bound, bound);
      consider(
        solver,
        point,
        price,
        solver.polish(solver.score(chain).chain, price, POLISH_SWEEPS),
      );
    }
  }
}

/** The best chain of one locus at each price, with the work that each asks for. */
export function sweepTask(input: SweepInput): PricedChain[] {
  const solver = new LocusSolver(input.locus, input.problemSize);
  const points: PricedChain[] = [];
  let pairsHopeless = false;
  for (const { price, effort, start } of input.requests) {
    const point: PricedChain = {
      chain: new Uint32Array(),
      cost: 0,
      covered: -Infinity,
      bound: Infinity,
      easy: false,
    };
    const nearby = start ?? points.at(-1)?.chain;
    points.push(point);

    if (effort === 'pairs' || (effort === 'prove' && !pairsHopeless)) {
      const { chain, bound } = solver.byPairs(price);
      point.bound = bound;
      consider(solver, point, price, chain);
      if (gapOf(point, price) <= CLOSED) {
        point.easy = true;
        continue;
      }
      consider(solver, point, price, solver.polish(point.chain, price, POLISH_SWEEPS));
      point.easy = gapOf(point, price) <= EASY;
      if (point.easy) continue;
    }
    consider(solver, point, price, solver.polish(solver.byLattice(price), price, POLISH_SWEEPS));
    if (nearby) consider(solver, point, price, solver.polish(nearby, price, POLISH_SWEEPS));
    if (effort !== 'prove' || gapOf(point, price) <= EASY) continue;
    pairsHopeless ||= gapOf(point, price) > HOPELESS;
    point.bound = Math.min(
      point.bound,
      solver.relaxation().bound(price, point.chain, RELAXATION_SWEEPS),
    );
  }
  deepen(solver, input, points);
  return points;
}
