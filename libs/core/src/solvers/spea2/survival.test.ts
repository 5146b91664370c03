import fc from 'fast-check';
import { expect, it } from 'vitest';
import { byDominance, rawFitness } from './fitness';
import { strengthSurvival } from './survival';

const point = (first, second, extra = {}) => ({ first, second, violation: 0, hash: 0, ...extra });
const places = ({ archive }) => archive.map(({ first, second }) => [first, second]);

it('sums the strengths of the dominators', () => {
  // (1,1) dominates both (2,3) and (3,4); (0,4) and (2,3) dominate only (3,4).
  expect([...rawFitness([point(0, 4), point(1, 1), point(2, 3), point(3, 4)])]).toEqual([
    0, 0, 2, 4,
  ]);
});

it('agrees with the definition of raw fitness, ties and violations included', () => {
  const dominates = (one, other) =>
    one.violation < other.violation ||
    (one.violation === 0 &&
      one.first <= other.first &&
      one.second <= other.second &&
      (one.first < other.first || one.second < other.second));
  const points = fc.array(
    fc.record({ first: fc.nat(5), second: fc.nat(5), violation: fc.constantFrom(0, 0, 0, 1, 2.5) }),
    { maxLength: 30, size: 'max' },
  );
  const property = fc.property(points, (drawn) => {
    const strength = (one) => drawn.filter((other) => dominates(one, other)).length;
    const sorted = drawn.toSorted(byDominance);
    const plain = sorted.map((other) =>
      drawn.filter((one) => dominates(one, other)).reduce((sum, one) => sum + strength(one), 0),
    );
    expect([...rawFitness(sorted)]).toEqual(plain);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('recomputes density after each elimination, so one of a close pair stays', () => {
  const front = [0, 20, 50, 51, 100].map((at) => point(at, 100 - at));
  expect(places(strengthSurvival(3, 1)(front))).toEqual([
    [0, 100],
    [51, 49],
    [100, 0],
  ]);
});

it('truncates as the plain rule does, for any neighbour', () => {
  const property = fc.property(
    fc.uniqueArray(fc.nat(1e6), { minLength: 8, maxLength: 25 }),
    fc.integer({ min: 1, max: 3 }),
    (drawn, neighbour) => {
      let left = drawn
        .map((value) => Math.sqrt(value + 0.1 * Math.sin(value) + 1))
        .sort((low, high) => low - high);
      const { archive } = strengthSurvival(6, neighbour)(left.map((at) => point(at, -at)));
      while (left.length > 6) {
        const distances = (at) =>
          left.map((other) => Math.abs(other - at)).sort((low, high) => low - high);
        const [crowded] = left.toSorted(
          (one, other) =>
            distances(one)[neighbour] - distances(other)[neighbour] ||
            distances(one)[neighbour + 1] - distances(other)[neighbour + 1],
        );
        left = left.filter((at) => at !== crowded);
      }
      expect(archive.map(({ first }) => first)).toEqual(left);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('takes a dominated solution before a duplicate, and a feasible one before a better infeasible one', () => {
  expect(places(strengthSurvival(2, 1)([point(1, 1), point(1, 1), point(5, 5)]))).toEqual([
    [1, 1],
    [5, 5],
  ]);
  const mixed = [point(0, 0, { violation: 2 }), point(1, 1, { violation: 1 }), point(9, 9)];
  expect(places(strengthSurvival(2, 1)(mixed))).toEqual([
    [1, 1],
    [9, 9],
  ]);
});
