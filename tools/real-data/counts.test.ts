import { expect, test } from 'vitest';
import { INDEX, readData } from './data';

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
  ['maps/mouse_two_builds.csv', /"bp_mm10", "bp_grcm39".*--column position=/],
  ['vendors/goat_design_scores.csv', /"CHI_1.0_pos", "ARS1_pos".*--column position=/],
])('%s lists its builds and says how to choose', async (name, message) => {
  await expect(readData(name)).rejects.toThrow(message);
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
