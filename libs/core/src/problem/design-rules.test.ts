import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bestCoverage, plainCoverage, plainKeepsRules, plainPanels } from '../../test/plain';
import { libraryOf, randomCase } from '../../test/random-cases';
import {
  buildLibrary,
  describeMarker,
  evaluate,
  InputError,
  markerLabel,
  optimize,
  planRun,
} from '..';
import { makePlan } from './plan';

const SOLVERS = ['auto', 'spea2', 'heuristic', 'exhaustive'];
const QUICK = { generations: 15, population: 20 };
const marker = (id, position, rest = {}) => ({ id, contig: 'chr1', position, ...rest });
const idsOf = (library, rows) => [...rows].map((row) => markerLabel(library, row));
const candidatesOf = (library, settings) => idsOf(library, makePlan(library, settings).candidates);
const valuesOf = (library, settings, name) =>
  [...library.position.keys()].map(
    (row) => describeMarker(library, planRun(library, settings).settings, row)[name],
  );

describe('filters', () => {
  const good = { alleles: 'A/G', maf: 0.3, callRate: 1, designScore: 0.9 };
  const library = buildLibrary([
    marker('good', 100, good),
    marker('rare', 200, { ...good, maf: 0.01 }),
    marker('patchy', 300, { ...good, callRate: 0.8 }),
    marker('hard', 400, { ...good, designScore: 0.3 }),
    marker('twofold', 500, { ...good, alleles: 'G/C' }),
    marker('deletion', 600, { ...good, alleles: 'ACGTACGTACG/A' }),
    marker('crowded', 630, good),
    marker('unknown', 800),
    marker('three', 900, { ...good, alleles: 'A/C/G' }),
  ]);
  const strict = { minCallRate: 0.9, minDesignScore: 0.6, ambiguous: 'drop', clearance: 20 };

  it('counts what each leaves', () => {
    expect(
      planRun(library, strict).filters.map(({ setting, remaining }) => [setting, remaining]),
    ).toEqual([
      ['variants', 7],
      ['minMaf', 6],
      ['minCallRate', 5],
      ['minDesignScore', 4],
      ['ambiguous', 3],
      ['clearance', 2],
    ]);
    expect(candidatesOf(library, strict)).toEqual(['good', 'unknown']);
    expect(planRun(library, strict).notes.join()).toContain(
      '1 candidate whose design score is unknown',
    );
  });

  it('measures clearance from the end of a deletion that is itself no candidate', () => {
    expect(candidatesOf(library, { clearance: 19 })).toContain('crowded');
    expect(candidatesOf(library, { clearance: 20 })).not.toContain('crowded');
  });

  it('matches lists by id, place and region, under either spelling of a contig', () => {
    expect(candidatesOf(library, { exclude: ['good', '1:300', 'chr1:400-630'] })).toEqual([
      'unknown',
    ]);
  });

  it.each(SOLVERS)('keeps a forced marker that a filter would drop, under %s', async (solver) => {
    const { front, notes } = await optimize(library, { ...QUICK, solver, include: ['rare'] });
    for (const { rows } of front) expect(idsOf(library, rows)).toContain('rare');
    expect(notes.join()).toContain('rare (below the minimum MAF)');
  });

  it.each([
    [{ include: ['nowhere', 'good'] }, /not in the library: nowhere/],
    [{ include: ['good'], exclude: ['chr1:100'] }, /also excluded: good/],
    [{ include: ['good', 'rare'], minSpacing: 101 }, /good and rare/],
    [{ include: ['good', 'hard'], budget: 1 }, /costs 2 \(forced: good, hard\)/],
    [{ include: ['good', 'hard'], markers: 1 }, /need 2 markers \(forced: good, hard\)/],
    [{ markers: 7 }, /at most 6 markers/],
    [{ minMaf: 0.4, exclude: ['unknown'] }, /No marker is left.*below the minimum MAF/],
    [{ geneWeight: 2 }, /lacks genes/],
    [{ radius: '2cM' }, /lacks a genetic map/],
    [{ minSpacing: '1cM' }, /in bases/],
    [{ regions: ['7:1-10'] }, /only chr1/],
  ])('explains why %j cannot be met', (settings, message) => {
    expect(() => planRun(library, settings)).toThrow(message);
  });
});

describe('qualities and costs', () => {
  const library = buildLibrary([
    marker('a', 10, { alleles: 'A/T', maf: 0.25, validated: 1, designScore: 0.5, cost: 3 }),
    marker('b', 20, { alleles: 'A/C', maf: 0.5, validated: 0, designScore: 0.8, coding: 1 }),
    marker('c', 30, { alleles: 'c/g', validated: 1, designScore: 1 }),
  ]);

  it.each([
    [{}, [1, 1, 1]],
    [{ quality: 'maf' }, [0.75, 1, 0]],
    [{ quality: 'dbsnp' }, [0.95, 0.5, 0.5]],
    [{ quality: 'dbsnp', weighByDesignScore: true }, [0.475, 0.4, 0.5]],
    [{ quality: 'dbsnp', weighByDesignScore: true, codingBoost: 2 }, [0.475, 0.8, 0.5]],
    [{ quality: 'dbsnp', codingBoost: 3 }, [0.95, 1, 0.5]],
  ])('follows the recipe %j', (settings, qualities) => {
    expect(valuesOf(library, settings, 'quality')).toEqual(qualities);
  });

  it('boosts markers in annotated coding regions', () => {
    const annotated = {
      ...library,
      annotations: { codingRegions: [{ contig: 'Chr1', from: 25, to: 30 }] },
    };
    expect(valuesOf(annotated, { quality: 'dbsnp', codingBoost: 1.5 }, 'quality')).toEqual([
      0.95, 0.75, 0.75,
    ]);
  });

  it('prices strand-ambiguous markers double', () => {
    expect(valuesOf(library, { ambiguous: 'double' }, 'cost')).toEqual([6, 1, 2]);
  });
});

describe('weights and maps', () => {
  const records = [1, 40, 70, 130, 200].map((position) => marker(`m${position}`, position));
  const ids = ['m40', 'm130', 'm200'];

  it('multiplies the weights of regions, genes and contig ends', () => {
    const library = {
      ...buildLibrary(records),
      annotations: { genes: [{ name: 'G', contig: '1', from: 5, to: 60 }] },
    };
    const weights = [{ contig: 'chr1', from: 50, to: 100, weight: 5 }];
    const product = [
      [1, 4, 2],
      [5, 10, 6],
      [11, 49, 3],
      [50, 60, 15],
      [61, 100, 5],
      [191, 200, 2],
    ].map(([from, to, weight]) => ({ contig: 'chr1', from, to, weight }));
    const chosen = records.filter(({ id }) => ids.includes(id));
    expect(
      evaluate(library, { radius: 50, weights, geneWeight: 3, endWeight: 2 }, ids).panel.coverage,
    ).toBeCloseTo(plainCoverage(records, { radius: 50, weights: product }, chosen), 9);
  });

  it('measures along a genetic map, and keeps the minimum spacing in bases', async () => {
    // 10 units a base up to base 100, then 1 a base.
    const geneticMap = [{ contig: '1', position: [0, 100, 300], centimorgans: [0, 0.001, 0.0012] }];
    const library = { ...buildLibrary(records), annotations: { geneticMap } };
    const mapped = records.map((record) => ({
      ...record,
      position: record.position <= 100 ? record.position * 10 : record.position + 900,
    }));
    const { panel, settings } = evaluate(library, { radius: '0.0003cM' }, ids);
    expect(settings).toMatchObject({ distances: 'map', radius: 300 });
    expect(panel.coverage).toBeCloseTo(
      plainCoverage(
        mapped,
        { radius: 300 },
        mapped.filter(({ id }) => ids.includes(id)),
      ),
      9,
    );
    const spaced = await optimize(library, { radius: '0.0003cM', minSpacing: 60, markers: 4 });
    expect(idsOf(library, spaced.panel.rows)).toEqual(['m1', 'm70', 'm130', 'm200']);
  });
});

describe('extending a panel', () => {
  const library = buildLibrary(
    [10, 12, 14, 50, 90].map((position) => marker(`m${position}`, position)),
  );

  it.each(SOLVERS)(
    'keeps its markers, however close, and spaces only the new ones, under %s',
    async (solver) => {
      const settings = {
        ...QUICK,
        solver,
        extend: ['m10', 'm12', 'm90', 'retired'],
        exclude: ['m90'],
        minSpacing: 5,
        radius: 30,
        markers: 3,
      };
      const { panel, notes } = await optimize(library, settings);
      expect(idsOf(library, panel.rows)).toEqual(['m10', 'm12', 'm50']);
      expect(notes.join()).toMatch(/lacks 1 marker.*retired.*loses 1 marker/);
    },
  );
});

describe('a minimum per contig', () => {
  it('is kept by every solver, under ceilings that hold for every panel that keeps it', async () => {
    const cases = fc
      .subarray(['qualities', 'costs', 'include', 'minSpacing', 'weights'])
      .chain((rules) => randomCase({ rules, mostMarkers: 8 }));
    await fc.assert(
      fc.asyncProperty(
        cases,
        fc.integer({ min: 1, max: 3 }),
        fc.constantFrom(...SOLVERS),
        async ({ records, settings }, minPerContig, solver) => {
          const all = plainPanels(records, settings);
          const countOn = (chosen, contig) =>
            chosen.filter((record) => record.contig === contig).length;
          const keeps = (chosen) =>
            ['1', '2'].every(
              (contig) =>
                countOn(chosen, contig) >=
                Math.min(
                  minPerContig,
                  Math.max(...all.map((panel) => countOn(panel.chosen, contig))),
                ),
            );
          const panels = all.filter(({ chosen, coverage }) => keeps(chosen) && coverage >= 0);
          const { library, recordsOf } = libraryOf(records);
          const running = optimize(library, {
            ...settings,
            ...QUICK,
            solver,
            minPerContig,
            frontPoints: 10,
          });
          if (panels.length === 0) {
            await expect(running).rejects.toThrow(InputError);
            return;
          }
          for (const { rows, cost, upperBound } of (await running).front) {
            expect(
              keeps(recordsOf(rows)) && plainKeepsRules(records, settings, recordsOf(rows)),
            ).toBe(true);
            expect(upperBound ?? 1).toBeGreaterThan(
              bestCoverage(panels.filter((panel) => panel.cost <= cost)) - 1e-8,
            );
          }
        },
      ),
      { seed: 5, numRuns: 200 },
    );
  });
});
