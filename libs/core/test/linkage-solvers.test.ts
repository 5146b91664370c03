import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate, InputError, optimize } from '../src';
import { bestCoverage, plainCandidates, plainCost, plainKeepsRules, plainPanels } from './plain';
import { evenRecords, genotypedLibrary, plainLinkageCoverage, withDosages } from './plain-linkage';
import { randomCase } from './random-cases';

/** Correlations are stored in 16 bits. */
const PRECISION = 3e-4;

function linkageCase(linkageScore) {
  return fc
    .record({
      base: randomCase({ mostMarkers: 7 }),
      seed: fc.nat(),
      window: fc.integer({ min: 10, max: 130 }),
      redundancy: linkageScore === 'multimarker' ? fc.constant(1) : fc.constantFrom(1, 1, 2),
      missing: linkageScore === 'multimarker' ? fc.constant(0) : fc.constantFrom(0, 0.1),
    })
    .map(({ base, seed, window, redundancy, missing }) => {
      const records = withDosages(base.records, { seed, missing });
      const settings = { ...base.settings, linkageScore, window, redundancy, tagThreshold: 0.6137 };
      const targets = plainCandidates(records, { ...settings, include: [], exclude: [] });
      const coverageOf = (chosen) => plainLinkageCoverage(targets, settings, chosen);
      const panels = plainPanels(records, settings)
        .map((panel) => ({ ...panel, coverage: coverageOf(panel.chosen) }))
        .filter(({ coverage }) => coverage >= 0);
      return { records, settings, coverageOf, panels, ...genotypedLibrary(records) };
    });
}

function expectHonest({ records, settings, coverageOf, recordsOf }, solution) {
  const chosen = recordsOf(solution.rows);
  expect(plainKeepsRules(records, settings, chosen)).toBe(true);
  expect(solution.cost).toBeCloseTo(plainCost(chosen), 9);
  expect(Math.abs(solution.coverage - coverageOf(chosen))).toBeLessThan(PRECISION);
}

const SCORES = ['pairwise', 'tagging', 'multimarker'];

test.each(SCORES)(
  '%s: auto keeps the rules, scores truly and bounds soundly',
  async (score) => {
    const shares = [];
    const property = fc.asyncProperty(linkageCase(score), fc.nat(), async (drawn, pick) => {
      const { library, settings, panels } = drawn;
      if (panels.length === 0) {
        await expect(optimize(library, settings)).rejects.toThrow(InputError);
        return;
      }
      const { markerCount, cost } = panels[pick % panels.length];
      const byCount = pick % 2 === 0;
      const { front, panel } = await optimize(library, {
        ...settings,
        ...(byCount ? { markers: markerCount } : { budget: cost }),
      });
      if (byCount) expect(panel.markerCount).toBe(markerCount);
      else expect(panel.cost).toBeLessThanOrEqual(cost);
      for (const solution of [panel, ...front]) {
        expectHonest(drawn, solution);
        const best = bestCoverage(panels.filter((other) => other.cost <= solution.cost));
        if (score === 'multimarker') expect(solution.upperBound).toBeNull();
        else expect(solution.upperBound).toBeGreaterThan(best - PRECISION);
      }
      const best = bestCoverage(
        panels.filter((other) =>
          byCount ? other.markerCount === markerCount : other.cost <= cost,
        ),
      );
      shares.push(best > 0 ? panel.coverage / best : 1);
    });
    await fc.assert(property, { seed: 4, numRuns: 150 });
    expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeGreaterThan(0.99);
  },
  60_000,
);

test.each(SCORES)(
  '%s: enumeration finds the optimum, and the other solvers keep the rules',
  async (score) => {
    const property = fc.asyncProperty(linkageCase(score), async (drawn) => {
      const { library, settings, panels } = drawn;
      fc.pre(panels.length > 0);
      const { front } = await optimize(library, { ...settings, solver: 'exhaustive' });
      for (const { cost, coverage } of panels) {
        expect(bestCoverage(front.filter((point) => point.cost <= cost))).toBeGreaterThan(
          coverage - PRECISION,
        );
      }
      const evolved = await optimize(library, {
        ...settings,
        solver: 'spea2',
        population: 20,
        generations: 5,
      });
      for (const solution of [...front, ...evolved.front, evolved.heuristic])
        if (solution) expectHonest(drawn, solution);
    });
    await fc.assert(property, { seed: 5, numRuns: 25 });
  },
  60_000,
);

const large = genotypedLibrary(withDosages(evenRecords(500), { samples: 80, copied: 0.93 }));

test('the front is streamed, has 100 points, and agrees with evaluate', async () => {
  const sizes = [];
  const { front, settings } = await optimize(
    large.library,
    {},
    { onGeneration: (generation) => sizes.push(generation.front.length) },
  );
  expect(settings).toMatchObject({ model: 'linkage', linkageScore: 'multimarker' });
  expect(sizes[0]).toBeLessThan(10);
  expect(front.length).toBeGreaterThanOrEqual(100);
  for (const { rows, coverage } of front.filter((_, i) => i % 20 === 0)) {
    const ids = large.recordsOf(rows).map(({ id }) => id);
    expect(evaluate(large.library, settings, ids).panel.coverage).toBeCloseTo(coverage, 9);
  }
}, 30_000);

test('the ceiling is within a few percent of the panel', async () => {
  const { panel } = await optimize(large.library, { linkageScore: 'pairwise', markers: 50 });
  expect(panel.upperBound).toBeLessThan(1.04 * panel.coverage);
}, 30_000);

test('a count is met where spacing and gap rules leave single steps no room', async () => {
  const rules = { minSpacing: 700, maxGap: 1000, linkageScore: 'tagging' };
  for (const markers of [50, 61, 72]) {
    const { panel } = await optimize(large.library, { ...rules, markers, frontPoints: 2 });
    const gaps = large
      .recordsOf(panel.rows)
      .map(({ position }, i, all) => position - all[i - 1]?.position);
    expect(panel.markerCount).toBe(markers);
    expect(gaps.slice(1).every((gap) => gap >= 700 && gap <= 1000)).toBe(true);
  }
}, 30_000);

test('plates are filled', async () => {
  const { front, panel } = await optimize(large.library, {
    plateSize: 96,
    plateCost: 50,
    budget: 120,
  });
  expect(panel).toMatchObject({ markerCount: 192, cost: 100 });
  expect(front.slice(0, 3).map(({ markerCount }) => markerCount)).toEqual([96, 192, 288]);
}, 30_000);
