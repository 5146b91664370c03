import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError, optimize } from '../src';
import { bestCoverage, plainPanels } from './plain';
import { matches, plainObjectives, plainSpacingPanels } from './plain-spacing';
import { libraryOf, randomCase } from './random-cases';

const sometimes = (values) => fc.oneof(fc.constant(undefined), values);
const limits = fc.record({
  maxMarkers: fc.constantFrom(undefined, undefined, undefined, 3, 5),
  maxCost: fc.constantFrom(undefined, undefined, undefined, 3, 5.5),
});
const targets = fc.constantFrom({}, { markers: 2 }, { markers: 3 }, { budget: 2.5 }, { budget: 4 });
const searches = fc.record({
  seed: fc.nat(),
  encoding: fc.constantFrom('list', 'bits'),
  operators: fc.constantFrom('constrained', 'free'),
  seeding: fc.constantFrom('none', 'heuristic', 'auto'),
  crossoverPoints: fc.integer({ min: 1, max: 5 }),
  densityNeighbour: fc.integer({ min: 1, max: 3 }),
  finalMutationRate: sometimes(fc.constant(0.2)),
  restartAfter: sometimes(fc.constant(8)),
  split: fc.boolean(),
});
const SMALL_SEARCH = {
  solver: 'spea2',
  population: 60,
  generations: 40,
  mutationRate: 0.3,
  initialMaxMarkers: 8,
};

const idsOf = (chosen) =>
  chosen
    .map((record) => record.id)
    .sort()
    .join();

/** Runs `check` on seeded cases that some panel can meet; the others must be refused. */
async function forCases(model, extras, numRuns, check) {
  let checked = 0;
  const property = fc.asyncProperty(
    randomCase({ mostMarkers: 8 }),
    fc.integer({ min: 15, max: 70 }),
    limits,
    extras,
    async (drawn, spacing, limit, extra) => {
      const settings = {
        ...drawn.settings,
        model,
        spacing,
        ...limit,
        ...extra,
        ...(model === 'spacing' && { circular: undefined, contigLengths: undefined }),
      };
      const panels = (model === 'spacing' ? plainSpacingPanels : plainPanels)(
        drawn.records,
        settings,
      ).filter(
        ({ markerCount, cost }) =>
          markerCount <= (limit.maxMarkers ?? Infinity) && cost <= (limit.maxCost ?? Infinity),
      );
      const onTarget = panels.filter(
        ({ markerCount, cost }) =>
          markerCount === (extra.markers ?? markerCount) && cost <= (extra.budget ?? Infinity),
      );
      const { library, recordsOf } = libraryOf(drawn.records);
      const result = await optimize(library, settings).catch((error) => {
        if (!(error instanceof InputError)) throw error;
        return error;
      });
      if (result instanceof InputError) {
        // The heuristic has one solution, which it may fail to bring within a limit.
        const gaveUp = settings.solver === 'heuristic' && (limit.maxMarkers || limit.maxCost);
        if (!gaveUp && result.setting !== 'weights') expect(onTarget, result.message).toEqual([]);
        return;
      }
      for (const solution of [
        ...result.front,
        result.panel,
        ...(result.heuristic ? [result.heuristic] : []),
      ]) {
        const plain = panels.find(
          ({ chosen }) => idsOf(chosen) === idsOf(recordsOf(solution.rows)),
        );
        expect(plain, 'keeps the rules and limits').toBeDefined();
        expect(solution.coverage).toBeCloseTo(plain.coverage, 6);
        plainObjectives(solution).forEach((value, axis) =>
          expect(value).toBeCloseTo(plainObjectives(plain)[axis], 6),
        );
      }
      expect(result.panel.markerCount).toBe(extra.markers ?? result.panel.markerCount);
      expect(result.panel.cost).toBeLessThanOrEqual(extra.budget ?? Infinity);
      check(result, panels, onTarget);
      checked++;
    },
  );
  await fc.assert(property, { seed: 2003, numRuns, endOnFailure: true });
  expect(checked).toBeGreaterThan(numRuns / 3);
}

const missedBy = (front, panels) =>
  panels.filter((panel) => !front.some((point) => matches(point, panel)));

function expectExact({ front, panel }, panels, onTarget) {
  expect(missedBy(front, panels)).toEqual([]);
  expect(onTarget.filter((other) => matches(other, panel) && !matches(panel, other))).toEqual([]);
}

describe.each(['distance', 'spacing'])('under the %s model and any rules', (model) => {
  const withTarget = (settings) => targets.map((target) => ({ ...settings, ...target }));

  it('enumeration finds the whole front and an undominated panel', () =>
    forCases(model, withTarget({ solver: 'exhaustive' }), 250, (result, panels, onTarget) => {
      expectExact(result, panels, onTarget);
      if (model === 'spacing') return expect(result.panel.upperBound).toBeNull();
      const ceiling = bestCoverage(panels.filter(({ cost }) => cost <= result.panel.cost));
      expect(result.panel.upperBound).toBeCloseTo(ceiling, 6);
      if (result.settings.markers || result.settings.budget)
        expect(result.panel.coverage).toBeCloseTo(bestCoverage(onTarget), 6);
    }));

  it('the heuristic gives one solution that keeps them', () =>
    forCases(model, fc.constant({ solver: 'heuristic' }), 250, ({ front, heuristic }) =>
      expect(front).toEqual([heuristic]),
    ));

  it('SPEA2 keeps them, and nearly always finds the whole front', async () => {
    const complete = [];
    await forCases(
      model,
      searches.map((search) => ({ ...SMALL_SEARCH, ...search })),
      120,
      ({ front }, panels) => complete.push(missedBy(front, panels).length === 0),
    );
    expect(complete.filter(Boolean).length / complete.length).toBeGreaterThan(0.9);
  });
});

it("the spacing model's auto solver is exact on small libraries", () =>
  forCases('spacing', targets, 250, expectExact));
