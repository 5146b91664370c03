import { textAt } from '@snpfront/core';
import { fileAt, joinTable, readGeneticMap } from '@snpfront/formats';
import { expect, test } from 'vitest';
import { dataPath, INDEX, readData, runProgram } from './data';

const SEVERAL_BUILDS = {
  'maps/mouse_two_builds.csv': { position: 'bp_grcm39' },
  'vendors/goat_design_scores.csv': { contig: 'ARS1_chr', position: 'ARS1_pos' },
};
const sum = (counts) => Object.values(counts).reduce((total, count) => total + count, 0);

test.each(INDEX.filter(({ records }) => records >= 0))(
  '$name has its $records records, kept or skipped',
  async ({ name, records, samples }) => {
    const { summary } = await readData(name, { columns: SEVERAL_BUILDS[name] });
    expect(summary.markers + sum(summary.skipped)).toBe(records);
    // The index counts samples for a ped but not for the map that finds it.
    expect(summary.samples).toBe(name === 'sheep/sheep.map' ? 100 : samples);
  },
);

test.each([
  ['cattle/bov80K.csv', 'csv', 0],
  ['human-chr20/reference.vcf.gz', 'vcf', 0],
  ['maize/mdp_genotype.hmp.txt', 'hapmap', 0],
  ['vendors/illumina_human_manifest.csv', 'illumina', 12],
  ['vendors/axiom_sheep_annotation.csv', 'axiom', 1],
  ['vendors/goat_design_scores.csv', 'tsv', 1],
  ['maps/potato_from_r.csv', 'csv', 179],
  ['maps/mouse_two_builds.csv', 'csv', 404],
  ['vcf-spec/4.3/passed_body_info.vcf', 'vcf', 4],
])('%s is %s, with %i rows unplaced', async (name, format, unplaced) => {
  const { summary } = await readData(name, { columns: SEVERAL_BUILDS[name] });
  expect([summary.format, sum(summary.skipped)]).toEqual([format, unplaced]);
});

test.each([
  ['maps/mouse_two_builds.csv', /"bp_mm10", "bp_grcm39".*Choose the column/],
  ['vendors/goat_design_scores.csv', /"CHI_1.0_pos", "ARS1_pos".*Choose the column/],
])('%s lists its builds and says how to choose', async (name, message) => {
  await expect(readData(name)).rejects.toThrow(message);
});

test('the genetic map has all of its records', async () => {
  const { name, records } = INDEX.find((entry) => entry.name.includes('.gmap'));
  const maps = await readGeneticMap(fileAt(dataPath(name)));
  expect(maps.map(({ contig, position }) => [contig, position.length])).toEqual([['20', records]]);
});

test.each([
  ['vendors/illumina_human_manifest.csv', 'Homo sapiens', '37', true],
  // Its rows disagree on the build.
  ['vendors/illumina_sheep_manifest.csv', null, null, true],
  ['vendors/axiom_sheep_annotation.csv', 'Ovis aries', 'Oar_v4.0', true],
  ['dbsnp/b157.vcf.gz', null, 'GRCh37.p13', false],
  ['maize/mdp_genotype.hmp.txt', null, 'AGPv1', false],
])('%s is of %s, build %s', async (name, species, build, hasFlanks) => {
  const { library, summary } = await readData(name);
  const [sha256] = runProgram('sha256sum', dataPath(name)).split(' ');
  expect(summary).toMatchObject({ species, build, sha256 });
  const flanked = library.position.filter(
    (_, row) => library.flanks && textAt(library.flanks, row),
  );
  expect(flanked).toHaveLength(hasFlanks ? summary.markers : 0);
});

test.each([
  ['dbsnp/b147.vcf.gz', 'validated', 'VLD=1'],
  ['dbsnp/b157.vcf.gz', 'coding', 'NSM=1 || NSN=1 || NSF=1 || SYN=1'],
])('%s has the %s markers that bcftools finds', async (name, column, filter) => {
  const found = runProgram('bcftools', 'query', '-i', filter, '-f', 'x', dataPath(name));
  expect(found.length).toBeGreaterThan(0);
  expect(sum((await readData(name)).library[column])).toBe(found.replaceAll('\n', '').length);
});

test("a consortium's design scores join by id", async () => {
  const name = 'vendors/goat_design_scores.csv';
  const { library } = await readData(name, { columns: SEVERAL_BUILDS[name] });
  const joined = await joinTable(library, fileAt(dataPath(name)), {
    columns: { designScore: 'illumina' },
  });
  expect([...joined.library.designScore]).toEqual([1, 0.868, 0.935]);
  expect(joined.report).toMatchObject({ matchedRows: 3, unmatchedRows: 1 });
});

test.each([
  ['dbsnp/b147.vcf.gz', 'CAF', 33],
  ['dbsnp/b157.vcf.gz', 'FREQ', 4049],
  ['cattle/bov80K.csv', 'column Maf', 76_694],
])('%s has frequencies from %s for %i markers', async (name, source, known) => {
  const { library, summary } = await readData(name);
  expect(summary.mafSource).toBe(source);
  expect(library.maf.filter((maf) => !Number.isNaN(maf))).toHaveLength(known);
});
