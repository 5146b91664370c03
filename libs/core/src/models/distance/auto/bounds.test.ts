import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainPanels, plainCoverage, plainKeepsRules } from '../../../../test/plain';
import { libraryOf, randomCase } from '../../../../test/random-cases';
import { InputError } from '../../../input-error';
import { buildProblem } from '../../../problem/build-problem';
import { cutLoci } from '../../../problem/cut-loci';
import { makePlan } from '../../../problem/plan';
import { cellGrid } from '../cell-grid';
import { TentSums } from '../tent-sums';
import { envelope } from './envelope';
import { PairPass } from './pair-pass';
import { Relaxation } from './relaxation';
import { windowGraph } from './window-graph';
import { WindowPass } from './window-pass';

const windowBound = (nodesPerTree) => (locus, price) =>
  new WindowPass(
    windowGraph(new TentSums(locus), { nodesPerTree, nodes: 1e4, lowestPrice: price }),
  ).run(price).bound;

const relaxationBound = (cellsPerRadius) => (locus, price) => {
  const relaxation = new Relaxation(new TentSums(locus), cellGrid(locus, cellsPerRadius));
  const { chain } = new PairPass(new TentSums(locus)).run(price);
  return Math.min(
    relaxation.bound(price, chain, 3),
    relaxation.bound(price, chain, 20),
    relaxation.boundByChains(price, chain, 8),
  );
};

const BOUNDS = {
  pairs: (locus, price) => new PairPass(new TentSums(locus)).run(price).bound,
  'shallow windows': windowBound(12),
  'deep windows': windowBound(1000),
  'coarse relaxation': relaxationBound(3),
  'fine relaxation': relaxationBound(100),
  envelope(locus, price) {
    const bins = envelope(locus, Math.floor(locus.radius / 2));
    return new PairPass(new TentSums(bins.locus), bins).run(price).bound;
  },
};

/** Calls `check` with each bound and the true best `covered − price · cost`, for random cases. */
function forPricedCases(cases, numRuns, check) {
  fc.assert(
    fc.property(cases, fc.integer({ min: 1, max: 60 }), ({ records, settings }, percent) => {
      const { library } = libraryOf(records);
      let problem;
      try {
        problem = cutLoci(buildProblem(library, makePlan(library, settings)), 1);
      } catch (error) {
        fc.pre(!(error instanceof InputError));
        throw error;
      }
      const price = (percent / 100) * settings.radius;
      const empty = plainKeepsRules(records, settings, [])
        ? [{ cost: 0, coverage: plainCoverage(records, settings, []) }]
        : [];
      const values = [...empty, ...plainPanels(records, settings)].map(
        ({ coverage, cost }) => coverage * problem.totalWeight - price * cost,
      );
      check(
        (method) => problem.loci.reduce((sum, locus) => sum + BOUNDS[method](locus, price), 0),
        Math.max(...values),
      );
    }),
    { seed: 2, numRuns },
  );
}

describe('the bounds at a price', () => {
  it('are never below the best panel found by enumeration', () => {
    forPricedCases(randomCase(), 1200, (boundBy, best) => {
      for (const method of Object.keys(BOUNDS))
        expect(boundBy(method), method).toBeGreaterThan(best - 1e-7);
    });
  });

  it('are exact with deep windows, on lines', () => {
    const rules = fc.subarray([
      'qualities',
      'costs',
      'weights',
      'include',
      'minSpacing',
      'maxGap',
      'regions',
    ]);
    forPricedCases(
      rules.chain((used) => randomCase({ rules: used })),
      300,
      (boundBy, best) => {
        expect(boundBy('deep windows')).toBeCloseTo(best, 5);
      },
    );
  });
});
