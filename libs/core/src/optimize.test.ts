import { describe, expect, it } from 'vitest';
import { plainCoverage, plainKeepsRules } from '../test/plain';
import { libraryOf } from '../test/random-cases';
import { evaluateWithCeiling, kneeIndex, optimize, Random, runTaskHere, solvePanel } from '.';

function scattered(count, { contigs = 2, gap = 40, costs = false } = {}) {
  const random = new Random(count);
  return Array.from({ length: count }, (_, i) => ({
    id: `m${i}`,
    contig: `c${i % contigs}`,
    position: 1 + random.below((count / contigs) * gap),
    quality: 0.4 + 0.6 * random.next(),
    ...(costs && { cost: 1 + random.below(3) / 2 }),
  }));
}

const gapOf = ({ coverage, upperBound }) => 1 - coverage / upperBound;

describe('optimize on a library too large to solve by count', () => {
  const records = scattered(1400);
  const { library, recordsOf } = libraryOf(records);
  const settings = { radius: 200 };
  const solved = optimize(library, { ...settings, markers: 250 });

  it('gives 100 well-spread points, each close to its ceiling', async () => {
    const { front } = await solved;
    expect(front.length).toBeGreaterThanOrEqual(100);
    expect(front[0].markerCount).toBe(1);
    front.slice(1).forEach((point, i) => {
      expect(point.cost).toBeGreaterThan(front[i].cost);
      expect(point.coverage - front[i].coverage).toBeLessThan(0.04);
      expect(point.cost - front[i].cost).toBeLessThan(0.04 * front.at(-1).cost);
    });
    expect(Math.max(...front.map(gapOf))).toBeLessThan(0.02);
  });

  it('reports the plain coverage of an exact count, and finds the same panel again later', async () => {
    const { panel, settings: resolved } = await solved;
    expect(panel.rows).toHaveLength(250);
    expect(panel.coverage).toBeCloseTo(plainCoverage(records, settings, recordsOf(panel.rows)), 8);
    expect(await solvePanel(library, resolved, { markers: 250 })).toEqual(panel);
  });

  it('depends on neither the order of rows nor the order in which tasks finish', async () => {
    let delay = 0;
    const runTask = (name, input) =>
      new Promise((resolve) => setTimeout(resolve, (delay = (delay + 3) % 5))).then(() =>
        runTaskHere(name, structuredClone(input)),
      );
    const again = await optimize(
      libraryOf(records.toReversed()).library,
      { ...settings, markers: 250 },
      { runTask },
    );
    expect(again).toEqual(await solved);
  });

  it('streams a coarse front first, and stops when aborted', async () => {
    const stop = new AbortController();
    const sizes = [];
    const onGeneration = ({ front }) =>
      sizes.push(front.length) && stop.abort(new Error('Stopped'));
    await expect(
      optimize(library, settings, { signal: stop.signal, onGeneration }),
    ).rejects.toThrow('Stopped');
    expect(sizes).toHaveLength(1);
    expect(sizes[0]).toBeGreaterThan(2);
  });

  it('prices whole plates, and fills them', async () => {
    const { front, panel } = await optimize(library, {
      ...settings,
      plateSize: 96,
      plateCost: 50,
      budget: 140,
    });
    expect(panel).toMatchObject({ markerCount: 192, cost: 100 });
    expect(front.slice(0, 5).map(({ markerCount, cost }) => [markerCount, cost])).toEqual(
      [1, 2, 3, 4, 5].map((plates) => [96 * plates, 50 * plates]),
    );
  });

  it('scores a panel made elsewhere against the ceiling for its cost', async () => {
    const thinned = records.filter((_, i) => i % 5 === 0).slice(0, 250);
    const { panel } = await evaluateWithCeiling(
      library,
      settings,
      thinned.map(({ id }) => id),
    );
    expect(panel.coverage).toBeCloseTo(plainCoverage(records, settings, thinned), 8);
    expect(panel.upperBound).toBeCloseTo((await solved).panel.upperBound, 6);
  });
});

describe('optimize with rules and costs together', () => {
  const records = scattered(1200, { contigs: 3, costs: true });
  const settings = {
    radius: 150,
    minSpacing: 30,
    maxGap: 500,
    include: ['m7', 'm500'],
    weights: [{ contig: 'c0', from: 2000, to: 5000, weight: 8 }],
  };

  it.each([{ budget: 300.25 }, { markers: 333 }])('meets %j within the rules', async (target) => {
    const { library, recordsOf } = libraryOf(records);
    const { front, panel } = await optimize(library, { ...settings, ...target });
    if (target.budget) expect(panel.cost).toBe(300);
    else expect(panel.markerCount).toBe(333);
    for (const { rows } of [panel, front[0], front[50], front.at(-1)])
      expect(plainKeepsRules(records, settings, recordsOf(rows))).toBe(true);
    expect(Math.max(...front.map(gapOf))).toBeLessThan(0.03);
  });
});

it('proves a dense library through its envelope of bins', async () => {
  const records = scattered(30_000, { contigs: 1, gap: 2 }).map((record) => ({
    ...record,
    quality: 1,
  }));
  const { library, recordsOf } = libraryOf(records);
  const { panel } = await optimize(library, {
    radius: 2000,
    markers: 20,
    maxMarkers: 22,
    frontPoints: 5,
  });
  const even = Array.from({ length: 20 }, (_, i) => ({ contig: 'c0', position: 1500 + 3000 * i }));
  expect(panel.coverage).toBeCloseTo(
    plainCoverage(records, { radius: 2000 }, recordsOf(panel.rows)),
    8,
  );
  expect(panel.upperBound).toBeGreaterThan(plainCoverage(records, { radius: 2000 }, even));
  expect(gapOf(panel)).toBeLessThan(0.002);
});

it('puts the knee where returns diminish', () => {
  const front = [0.1, 0.5, 0.8, 0.85, 0.9].map((coverage, i) => ({ cost: i + 1, coverage }));
  expect(kneeIndex(front)).toBe(2);
});
