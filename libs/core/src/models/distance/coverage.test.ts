import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainCoverage } from '../../../test/plain';
import { libraryOf, randomCase } from '../../../test/random-cases';
import { evaluate } from '../../evaluate';
import { Random } from '../../util/random';

const coverageOf = (records, settings, chosen) =>
  evaluate(
    libraryOf(records).library,
    settings,
    chosen.map((record) => record.id),
  ).panel.coverage;

describe('distance coverage', () => {
  it('matches a sum done on paper', () => {
    const records = [
      { id: 'a', contig: '1', position: 1, quality: 1 },
      { id: 'b', contig: '1', position: 3, quality: 0.5 },
      { id: 'c', contig: '1', position: 5, quality: 1 },
    ];
    // Bases 1 to 5: 1, 1 − 0.5 · 0.75, 0.5, 0.25 and 0.
    expect(coverageOf(records, { radius: 2 }, records.slice(0, 2))).toBeCloseTo(2.375 / 5, 12);
  });

  it('equals the per-base sum under weights, regions and circles', () => {
    const cases = fc
      .subarray(['qualities', 'weights', 'regions', 'circular'])
      .chain((rules) => randomCase({ rules, mostMarkers: 30 }));
    fc.assert(
      fc.property(cases, fc.nat(), ({ records, settings }, mask) => {
        const chosen = records.filter((_, i) => i === 0 || (mask >> i) & 1);
        const expected = plainCoverage(records, settings, chosen);
        const inSpan = records.some(
          (record) => plainCoverage(records, settings, [{ ...record, quality: 1 }]) > 0,
        );
        fc.pre(inSpan && !Number.isNaN(expected));
        const all = { ...settings, include: [records[0].id] };
        expect(Math.abs(coverageOf(records, all, chosen) - expected)).toBeLessThan(1e-8);
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  it.each([500, 6000, 40_000])('equals the per-base sum on long contigs, radius %i', (radius) => {
    const random = new Random(radius);
    const records = Array.from({ length: 80 }, (_, i) => ({
      id: `m${i}`,
      contig: `chr${i % 2}`,
      position: 2 ** 33 + Math.floor(random.next() ** 2 * 60_000),
      quality: random.next() * (radius > 10_000 ? 0.2 : 1),
    }));
    const chosen = records.filter(() => random.next() < 0.7);
    const expected = plainCoverage(records, { radius }, chosen);
    expect(Math.abs(coverageOf(records, { radius }, chosen) - expected)).toBeLessThan(1e-8);
  });
});
