import { describe, expect, it } from 'vitest';
import { plainCoverage } from '../../../test/plain';
import { buildLibrary, optimize, planRun, Random } from '../..';
import { distanceSearchScorer } from '../../models/distance/search-scorer';
import { buildProblem } from '../../problem/build-problem';
import { makePlan } from '../../problem/plan';
import { splice } from './crossover';
import { Genome } from './genome';
import { bitMutation, listMutation } from './mutation';
import { mutationRateAt } from './schedule';
import { wholeSpace } from './search-space';

const random = new Random(7);
const records = Array.from({ length: 200 }, (_, i) => ({
  id: `m${i}`,
  contig: i < 120 ? '1' : '2',
  position: 50 * i + 1 + random.below(50),
  quality: random.next(),
}));
const library = buildLibrary(records);
const SEARCH = { solver: 'spea2', radius: 300, population: 40, generations: 30 };
const problemOf = (settings) => buildProblem(library, makePlan(library, settings));
const genomeOf = (genes) => new Genome().assign(Uint32Array.from(genes));

async function run(settings) {
  const generations = [];
  const result = await optimize(
    library,
    { ...SEARCH, ...settings },
    { onGeneration: (generation) => generations.push(generation) },
  );
  return { ...result, hypervolumes: generations.map(({ hypervolume }) => hypervolume) };
}

describe('operators', () => {
  const tenths = Array.from({ length: 20 }, (_, i) => 10 * i + 5);
  const children = (mutation, settings, rate) => {
    const problem = problemOf(settings);
    const mutate = mutation(new Random(1), wholeSpace(problem), problem.settings);
    return Array.from({ length: 2000 }, () => {
      const child = new Genome();
      mutate(genomeOf(tenths), child, rate);
      return [...child.view()];
    });
  };
  const meanSize = (lists) => lists.flat().length / lists.length;

  it('exchange every other stretch between the cuts', () => {
    const child = new Genome();
    splice(genomeOf([1, 3, 5, 7, 9]), genomeOf([0, 2, 4, 6, 8]), [3, 6, 8], child);
    expect([...child.view()]).toEqual([1, 4, 7, 8]);
  });

  it('mutate at the rate and in the shares asked for', () => {
    expect(meanSize(children(listMutation, {}, 0.2))).toBeCloseTo(
      20 * (1 + 0.2 * (0.4 - 0.1)),
      0.7,
    );
    expect(meanSize(children(bitMutation, {}, 0.04))).toBeCloseTo(20 * 0.96 + 180 * 0.04, 0.5);
  });

  it.each([listMutation, bitMutation])(
    'keep a forced marker only when constrained (%#)',
    (mutation) => {
      const keeps = (operators) =>
        children(mutation, { include: ['m55'], operators }, 0.3).every((child) =>
          child.includes(55),
        );
      expect([keeps('constrained'), keeps('free')]).toEqual([true, false]);
    },
  );

  it('anneal from the first bred generation to the last', () => {
    const rates = [2, 7, 12].map((generation) =>
      mutationRateAt({ mutationRate: 0.5, finalMutationRate: 0, generations: 12 }, generation),
    );
    expect(rates).toEqual([0.5, 0.25, 0]);
  });
});

it('samples coverage closely, in sparse and dense solutions and with weights', () => {
  const settings = { radius: 300, weights: [{ contig: '1', from: 1000, to: 2500, weight: 5 }] };
  const score = distanceSearchScorer(problemOf(settings), 10);
  for (const share of [0.02, 0.1, 0.1, 0.2, 0.9]) {
    const rows = [...records.keys()].filter(() => random.next() < share);
    const sampled = score(Uint32Array.from(rows)).coverage;
    expect(sampled).toBeCloseTo(
      plainCoverage(
        records,
        settings,
        rows.map((row) => records[row]),
      ),
      3,
    );
    expect(score(Uint32Array.from(rows)).coverage).toBe(sampled);
  }
});

describe('a run', () => {
  it('improves its front, and is the same for the same seed only', async () => {
    const [first, again, other] = [await run({}), await run({}), await run({ seed: 2 })];
    expect(first.hypervolumes.at(-1)).toBeGreaterThan(first.hypervolumes[0]);
    expect(again).toEqual(first);
    expect(other.front).not.toEqual(first.front);
    expect(first.notes.join()).toMatch(
      /archive of 20, .* mutation rate of 0.13 and a sampling distance of 75 bases/,
    );
  });

  it('stops on convergence, and says so', async () => {
    const { generations, notes } = await run({ mutationRate: 0, crossoverRate: 0, stopAfter: 4 });
    expect(generations).toBe(5);
    expect(notes.join()).toContain('stopped at generation 5');
  });

  it('restarts on stagnation without losing its front', async () => {
    const { hypervolumes, notes } = await run({
      mutationRate: 0,
      crossoverRate: 0,
      restartAfter: 3,
      archive: 200,
    });
    expect(notes.join()).toContain('restarted 7 times');
    expect(hypervolumes).toEqual(hypervolumes.toSorted((low, high) => low - high));
    expect(hypervolumes.at(-1)).toBeGreaterThan(hypervolumes[0]);
  });

  it('starts better from auto, and gains by splitting', async () => {
    const [plain, seeded, split] = [
      await run({}),
      await run({ seeding: 'auto' }),
      await run({ split: true }),
    ];
    expect(seeded.hypervolumes[0]).toBeGreaterThan(plain.hypervolumes.at(-1));
    expect(split.hypervolumes.at(-1)).toBeGreaterThan(plain.hypervolumes.at(-1));
    expect(split.notes.join()).toContain('2 parts');
  });
});

it('refuses to enumerate a large library before it starts', () => {
  expect(() => planRun(library, { solver: 'exhaustive' })).toThrow(
    /at most 24 candidates, but there are 200/,
  );
});
