// The definitions of docs/method.md, written the slow and obvious way, sharing no code with src.

const spansOf = (records, settings, contig) => {
  if (settings.regions?.length) {
    return settings.regions
      .map((text) => text.match(/^(.+):(\d+)-(\d+)$/))
      .filter((match) => match[1] === contig)
      .map((match) => [Number(match[2]), Number(match[3])]);
  }
  const length = lengthOf(settings, contig);
  const positions = records
    .filter((record) => record.contig === contig)
    .map((record) => record.position);
  return [length ? [1, length] : [Math.min(...positions), Math.max(...positions)]];
};
const lengthOf = (settings, contig) =>
  settings.contigLengths?.find((entry) => entry.contig === contig)?.length;
const circleOf = (settings, contig) =>
  settings.circular?.includes(contig) ? lengthOf(settings, contig) : 0;
const contigsOf = (records) => [...new Set(records.map((record) => record.contig))];
const positionsOn = (records, contig) =>
  records
    .filter((record) => record.contig === contig)
    .map((record) => record.position)
    .sort((first, second) => first - second);

export const plainCost = (chosen) => chosen.reduce((sum, record) => sum + (record.cost ?? 1), 0);

export function plainCoverage(records, settings, chosen) {
  let [covered, total] = [0, 0];
  for (const contig of contigsOf(records)) {
    const circle = circleOf(settings, contig);
    const here = chosen.filter((record) => record.contig === contig);
    const weights = (settings.weights ?? []).filter((region) => region.contig === contig);
    for (const [from, to] of spansOf(records, settings, contig)) {
      for (let base = from; base <= to; base++) {
        const over = weights.filter((region) => region.from <= base && base <= region.to);
        const weight = over.length > 0 ? Math.max(...over.map((region) => region.weight)) : 1;
        let miss = 1;
        for (const { position, quality = 1 } of here) {
          const straight = Math.abs(base - position);
          const distance = circle ? Math.min(straight, circle - straight) : straight;
          miss *= 1 - quality * Math.max(0, 1 - distance / settings.radius);
        }
        covered += weight * (1 - miss);
        total += weight;
      }
    }
  }
  return covered / total;
}

export function plainCandidates(records, settings) {
  const inSpan = ({ contig, position }) =>
    spansOf(records, settings, contig).some(([from, to]) => from <= position && position <= to);
  return records.filter(
    (record) =>
      settings.include?.includes(record.id) ||
      (inSpan(record) && !settings.exclude?.includes(record.id)),
  );
}

/** A gap over the limit is allowed only if no candidate lies inside it. */
export function plainKeepsRules(
  records,
  settings,
  chosen,
  candidates = plainCandidates(records, settings),
) {
  if (!chosen.every((record) => candidates.includes(record))) return false;
  if (!(settings.include ?? []).every((id) => chosen.some((record) => record.id === id)))
    return false;
  const { minSpacing = 0, maxGap = Infinity } = settings;
  return contigsOf(records).every((contig) => {
    const circle = circleOf(settings, contig);
    const positions = positionsOn(chosen, contig);
    const available = positionsOn(candidates, contig);
    const ring = circle && positions.length > 1 ? [...positions, positions[0] + circle] : positions;
    if (ring.some((position, i) => i > 0 && position - ring[i - 1] < Math.max(1, minSpacing)))
      return false;

    const gapsHold = (stops, others) =>
      stops.every(
        (stop, i) =>
          i === 0 ||
          stop - stops[i - 1] <= maxGap ||
          !others.some((other) => stops[i - 1] < other && other < stop),
      );
    if (circle && positions.length > 0) {
      return gapsHold(
        [...positions, positions[0] + circle],
        [...available, ...available.map((other) => other + circle)],
      );
    }
    return spansOf(records, settings, contig).every(([from, to]) =>
      gapsHold(
        [from - 1, ...positions.filter((position) => from <= position && position <= to), to + 1],
        available,
      ),
    );
  });
}

/** Every non-empty panel that keeps the rules, whatever its count or cost. */
export function plainPanels(records, settings) {
  const candidates = plainCandidates(records, settings);
  const panels = [];
  for (let mask = 1; mask < 2 ** candidates.length; mask++) {
    const chosen = candidates.filter((_, i) => mask & (1 << i));
    if (plainKeepsRules(records, settings, chosen, candidates)) {
      panels.push({
        chosen,
        markerCount: chosen.length,
        cost: plainCost(chosen),
        coverage: plainCoverage(records, settings, chosen),
      });
    }
  }
  return panels;
}

export const bestCoverage = (panels) =>
  panels.reduce((best, panel) => Math.max(best, panel.coverage), -Infinity);
