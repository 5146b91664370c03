// The definitions of docs/linkage.md, written the slow and obvious way, sharing no code with src.
import { CallPacker, LibraryBuilder, markerLabel, NO_CALL, Random } from '../src';

/** Records have `dosages`, with null for no call. */
export function genotypedLibrary(records, ploidy = 2) {
  const builder = new LibraryBuilder();
  const samples = records[0].dosages.map((_, i) => `s${i}`);
  const packer = new CallPacker(samples.length);
  for (const record of records) {
    packer.dosages.set(record.dosages.map((dosage) => dosage ?? NO_CALL));
    builder.add({ ...record, calls: packer.pack(ploidy) });
  }
  const library = builder.finish(samples);
  const byId = new Map(records.map((record) => [record.id, record]));
  const recordOf = (row) => byId.get(markerLabel(library, row));
  return { library, recordOf, recordsOf: (rows) => [...rows].map(recordOf) };
}

/** Gives each record dosages that copy those of the one before, each with the chance `copied`. */
export function withDosages(
  records,
  { seed = 1, samples = 40, ploidy = 2, missing = 0, copied = 0.85 } = {},
) {
  const random = new Random(seed);
  let previous = Array.from({ length: samples }, () => random.below(ploidy + 1));
  return records.map((record) => {
    previous = previous.map((dosage) =>
      random.next() < copied ? dosage : random.below(ploidy + 1),
    );
    return {
      ...record,
      dosages: previous.map((dosage) => (random.next() < missing ? null : dosage)),
    };
  });
}

export const evenRecords = (count, gap = 100) =>
  Array.from({ length: count }, (_, i) => ({ id: `m${i}`, contig: '1', position: (i + 1) * gap }));

export function plainCorrelation(first, second) {
  const both = first.dosages
    .map((dosage, i) => [dosage, second.dosages[i]])
    .filter((pair) => !pair.includes(null));
  const mean = (value) => both.reduce((sum, pair) => sum + value(pair), 0) / both.length;
  const [meanX, meanY] = [mean(([x]) => x), mean(([, y]) => y)];
  const spread = Math.sqrt(mean(([x]) => (x - meanX) ** 2) * mean(([, y]) => (y - meanY) ** 2));
  return spread > 0 ? mean(([x, y]) => (x - meanX) * (y - meanY)) / spread : 0;
}

const distance = (first, second) =>
  first.contig === second.contig ? Math.abs(first.position - second.position) : Infinity;

function tagged(target, chosen, { window, linkageScore, tagThreshold = 0.8, redundancy = 1 }) {
  const values = chosen
    .filter((marker) => distance(marker, target) <= window)
    .map((marker) => {
      const r2 = plainCorrelation(marker, target) ** 2;
      return (marker.quality ?? 1) * (linkageScore === 'tagging' ? Number(r2 >= tagThreshold) : r2);
    });
  return (
    values
      .sort((low, high) => high - low)
      .slice(0, redundancy)
      .reduce((sum, value) => sum + value, 0) / redundancy
  );
}

/** By eliminating the predictors one by one from their joint covariance with the target. */
function explained(target, chosen, { window }) {
  const samples = target.dosages.length;
  const linked = (first, second) =>
    first === second
      ? 1
      : ((plainCorrelation(first, second) * samples) / (samples + 8)) *
        Math.max(0, 1 - distance(first, second) / window);
  const strength = (marker) => (marker.quality ?? 1) * linked(marker, target) ** 2;
  const best = chosen
    .filter((marker) => strength(marker) > 0)
    .sort((first, second) => strength(second) - strength(first))
    .slice(0, 8);
  const all = [...best, target];
  let matrix = all.map((first, i) =>
    all.map((second, j) =>
      i === j && i < best.length ? 1 / (first.quality ?? 1) : linked(first, second),
    ),
  );
  for (let k = 0; k < best.length; k++) {
    const pivot = matrix[k];
    matrix = matrix.map((row) => row.map((entry, j) => entry - (row[k] * pivot[j]) / pivot[k]));
  }
  return 1 - matrix.at(-1).at(-1);
}

export function plainLinkageCoverage(targets, settings, chosen) {
  let [covered, total] = [0, 0];
  for (const target of targets) {
    const over = (settings.weights ?? []).filter(
      ({ contig, from, to }) =>
        contig === target.contig && from <= target.position && target.position <= to,
    );
    const weight = over.length > 0 ? Math.max(...over.map((region) => region.weight)) : 1;
    covered +=
      weight *
      (settings.linkageScore === 'multimarker' ? explained : tagged)(target, chosen, settings);
    total += weight;
  }
  return covered / total;
}
