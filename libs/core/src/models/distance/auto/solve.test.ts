import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  bestCoverage,
  plainCost,
  plainCoverage,
  plainKeepsRules,
  plainPanels,
} from '../../../../test/plain';
import { libraryOf, randomCase, RULES } from '../../../../test/random-cases';
import { InputError } from '../../../input-error';
import { optimize } from '../../../optimize';

const subsetsOf = (items) =>
  items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
const refused = (error) => (error instanceof InputError ? null : Promise.reject(error));

function expectSound({ records, settings }, panels, solution) {
  const chosen = libraryOf(records).recordsOf(solution.rows);
  expect(plainKeepsRules(records, settings, chosen)).toBe(true);
  expect(solution.markerCount).toBe(chosen.length);
  expect(solution.cost).toBeCloseTo(plainCost(chosen), 9);
  expect(solution.coverage).toBeCloseTo(plainCoverage(records, settings, chosen), 7);
  expect(solution.upperBound).toBeGreaterThan(
    bestCoverage(panels.filter(({ cost }) => cost <= solution.cost)) - 1e-8,
  );
}

const solvable = (panels) => panels.some(({ coverage }) => !Number.isNaN(coverage));

describe('auto, against enumeration', () => {
  it('keeps the rules and stays under sound ceilings, under every combination of rules', async () => {
    for (const [seed, rules] of subsetsOf(RULES).entries()) {
      for (const testCase of fc.sample(randomCase({ rules, mostMarkers: 8 }), {
        seed,
        numRuns: 2,
      })) {
        const panels = plainPanels(testCase.records, testCase.settings);
        const result = await optimize(libraryOf(testCase.records).library, {
          ...testCase.settings,
          frontPoints: 10,
        }).catch(refused);
        expect(result !== null, JSON.stringify(testCase)).toBe(solvable(panels));
        for (const solution of result?.front ?? []) expectSound(testCase, panels, solution);
      }
    }
  });

  it('finds and proves the best panel of each count on lines', async () => {
    const rules = fc.subarray(RULES.filter((rule) => rule !== 'costs' && rule !== 'circular'));
    await fc.assert(
      fc.asyncProperty(
        rules.chain((used) => randomCase({ rules: used, mostMarkers: 10 })),
        async ({ records, settings }) => {
          const panels = plainPanels(records, settings);
          fc.pre(solvable(panels));
          const { front } = await optimize(libraryOf(records).library, settings);
          for (const count of new Set(panels.map((panel) => panel.markerCount))) {
            const found = front.findLast((solution) => solution.markerCount <= count);
            expect(found.coverage).toBeCloseTo(
              bestCoverage(panels.filter((panel) => panel.markerCount <= count)),
              7,
            );
            expect(found.upperBound).toBeCloseTo(found.coverage, 7);
          }
        },
      ),
      { seed: 3, numRuns: 150 },
    );
  });

  it('meets any count, budget or limit that some panel meets, and refuses the others', async () => {
    const wishes = fc.oneof(
      fc.record({ markers: fc.integer({ min: 1, max: 7 }) }),
      fc.record({ budget: fc.integer({ min: 1, max: 16 }).map((halves) => halves / 2) }),
      fc.record({ maxMarkers: fc.integer({ min: 1, max: 5 }) }),
      fc.record({ maxCost: fc.integer({ min: 1, max: 6 }) }),
    );
    await fc.assert(
      fc.asyncProperty(randomCase({ mostMarkers: 8 }), wishes, async (testCase, wish) => {
        const meets = ({ markerCount, cost }) =>
          markerCount === (wish.markers ?? markerCount) &&
          markerCount <= (wish.maxMarkers ?? Infinity) &&
          cost <= (wish.budget ?? wish.maxCost ?? Infinity);
        const panels = plainPanels(testCase.records, testCase.settings);
        const result = await optimize(libraryOf(testCase.records).library, {
          ...testCase.settings,
          ...wish,
          frontPoints: 10,
        }).catch(refused);
        expect(result !== null).toBe(solvable(panels.filter(meets)));
        if (!result) return;
        expect(meets(result.panel)).toBe(true);
        expectSound(testCase, wish.maxMarkers ? panels.filter(meets) : panels, result.panel);
      }),
      { seed: 4, numRuns: 600 },
    );
  });
});
