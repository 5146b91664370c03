import { expect, test } from 'vitest';
import { buildLibrary, evaluate, optimize, planRun, reportLinkage } from '../src';
import {
  evenRecords,
  genotypedLibrary,
  plainCorrelation,
  plainLinkageCoverage,
  withDosages,
} from './plain-linkage';

const rowsOf = (...rows) => Uint32Array.from(rows);

test.each([
  { ploidy: 2, samples: 129, missing: 0 },
  { ploidy: 2, samples: 300, missing: 0.2 },
  { ploidy: 1, samples: 33, missing: 0.1 },
  { ploidy: 3, samples: 64, missing: 0 },
  { ploidy: 4, samples: 150, missing: 0.1 },
  { ploidy: 8, samples: 70, missing: 0.1 },
])('r² is the squared correlation of shared calls: %o', async (options) => {
  const records = withDosages(evenRecords(12), options);
  const { library } = genotypedLibrary(records, options.ploidy);
  const { markers } = await reportLinkage(library, { tagThreshold: 0.01, window: 500 }, rowsOf(4));
  const expected = records
    .slice(0, 10)
    .map((record, row) => ({ row, r2: plainCorrelation(record, records[4]) ** 2 }))
    .filter(({ row, r2 }) => row !== 4 && r2 >= 0.01)
    .sort((first, second) => second.r2 - first.r2);
  expect(markers[0].tags.map(({ row }) => row)).toEqual(expected.map(({ row }) => row));
  markers[0].tags.forEach(({ r2 }, i) => expect(Math.abs(r2 - expected[i].r2)).toBeLessThan(1e-4));
});

test('stand-ins are ranked and never excluded, and untagged targets are listed', async () => {
  const [first, unlinked] = withDosages(evenRecords(2), { copied: 0, samples: 100 });
  const changed = (count) =>
    first.dosages.map((dosage, i) => (i < count ? (dosage + 1) % 3 : dosage));
  const dosages = [first.dosages, changed(12), first.dosages, changed(1), unlinked.dosages];
  const { library } = genotypedLibrary(
    evenRecords(5).map((record, i) => ({ ...record, dosages: dosages[i] })),
  );
  const settings = { exclude: ['m2'], linkageScore: 'pairwise', window: 1000 };
  const report = await reportLinkage(library, settings, rowsOf(0));
  expect(report.targetCount).toBe(5);
  expect(report.markers[0].tags.map(({ row }) => row)).toEqual([2, 3]);
  expect(report.markers[0].standIns).toMatchObject([{ row: 3, keepsRules: true }, { row: 1 }]);
  expect(report.uncovered).toMatchObject([{ row: 1, tagCount: 0, best: { row: 0 } }, { row: 4 }]);

  const forced = await reportLinkage(
    library,
    { ...settings, include: ['m0'], redundancy: 2 },
    rowsOf(0),
  );
  expect(forced.markers[0].standIns[0].keepsRules).toBe(false);
  expect(forced.uncovered.map(({ tagCount }) => tagCount)).toEqual([1, 0, 1, 1, 0]);
});

test('linkage is measured in each population and weighted', async () => {
  const groups = [0.95, 0.5].map((copied, seed) => withDosages(evenRecords(20), { copied, seed }));
  const { library } = genotypedLibrary(
    groups[0].map((record, i) => ({
      ...record,
      dosages: [...record.dosages, ...groups[1][i].dosages, 1],
    })),
  );
  const populations = Array.from({ length: 80 }, (_, i) => ({
    sample: `s${i}`,
    population: i < 40 ? 'tight' : 'loose',
  }));
  const settings = {
    populations,
    populationWeights: ['tight=3'],
    window: 900,
    linkageScore: 'multimarker',
  };
  const report = await reportLinkage(library, settings, rowsOf(3, 9, 15));
  const [tight, loose] = groups.map((records) =>
    plainLinkageCoverage(
      records,
      settings,
      [3, 9, 15].map((i) => records[i]),
    ),
  );
  expect(report.populations).toMatchObject([
    { name: 'loose', samples: 40, weight: 0.25, coverage: expect.closeTo(loose, 3) },
    { name: 'tight', samples: 40, weight: 0.75, coverage: expect.closeTo(tight, 3) },
  ]);
  expect(report.coverage).toBeCloseTo(0.75 * tight + 0.25 * loose, 3);
  expect(planRun(library, settings).notes.join()).toMatch(/not in the sample sheet.*s80/);
  expect(() => planRun(library, { ...settings, populationWeights: ['other=2'] })).toThrow(/other/);
});

test.each(['pairwise', 'multimarker'])(
  '%s: held-out samples expose linkage that is chance',
  async (linkageScore) => {
    const heldOutShare = async (options) => {
      const { library } = genotypedLibrary(withDosages(evenRecords(300), options));
      const settings = { linkageScore, holdOut: 0.5, window: 30_000 };
      const report = await reportLinkage(
        library,
        settings,
        rowsOf(...Array(15).keys()).map((i) => 20 * i),
      );
      expect(report.heldOutSamples).toBe(options.samples / 2);
      return report.heldOutCoverage / report.coverage;
    };
    expect(await heldOutShare({ samples: 60, copied: 0 })).toBeLessThan(0.6);
    expect(await heldOutShare({ samples: 1000, copied: 0.98 })).toBeCloseTo(1, 1);
  },
);

test('haplotype blocks stand in for genotypes', async () => {
  const library = buildLibrary(evenRecords(10));
  const blocks = ['1:50-420', 'm5 m7'];
  const { front, settings } = await optimize(library, { blocks });
  expect(settings).toMatchObject({ model: 'linkage', linkageScore: 'pairwise' });
  expect(front.map(({ coverage }) => coverage)).toEqual([0.4, 0.7, 0.8, 0.9, 1]);
  expect(evaluate(library, { blocks }, ['m0', 'm1', 'm9']).panel.coverage).toBe(0.5);
  expect(() => planRun(library, { blocks: [...blocks, '1:400-500'] })).toThrow(/m3 in two blocks/);
  expect(() => planRun(library, { model: 'linkage' })).toThrow(/no genotypes/);
});

test('too few samples keep the distance model, and say why', () => {
  const { library } = genotypedLibrary(withDosages(evenRecords(10), { samples: 12 }));
  expect(planRun(library)).toMatchObject({
    settings: { model: 'distance' },
    notes: [expect.stringMatching(/only 12 samples.*by chance/)],
  });
  expect(planRun(library, { model: 'linkage' }).notes).toEqual([
    expect.stringMatching(/12 samples.*overstated/),
  ]);
});

test.each([20, 20_000])(
  'the window follows the reach of linkage, with markers %i bases apart',
  (gap) => {
    for (const copied of [0.95, 0.99]) {
      const { library } = genotypedLibrary(
        withDosages(evenRecords(3000, gap), { copied, samples: 100 }),
      );
      // r² is copied^(2·steps), so a twentieth is left after this many bases.
      const reach = (gap * Math.log(0.05)) / Math.log(copied ** 2);
      const { window } = planRun(library).settings;
      expect(window).toBeGreaterThan(0.7 * reach);
      expect(window).toBeLessThan(2.5 * reach);
    }
  },
  20_000,
);
