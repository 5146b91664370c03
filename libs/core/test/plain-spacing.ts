// The spacing model and Pareto dominance, written the slow and obvious way.
import { plainCandidates, plainPanels } from './plain';

function wholeSpans(records, settings, contig) {
  const positions = records
    .filter((record) => record.contig === contig)
    .map((record) => record.position);
  if (!settings.regions?.length) return [[Math.min(...positions), Math.max(...positions)]];
  return settings.regions
    .map((text) => text.split(/[:-]/))
    .filter(([name]) => name === contig)
    .map(([, from, to]) => [Number(from), Number(to)]);
}

/** The spans, cut wherever the candidates leave a gap above the ideal one. */
function parts(records, settings) {
  const candidates = plainCandidates(records, settings);
  return [...new Set(records.map((record) => record.contig))].flatMap((contig) =>
    wholeSpans(records, settings, contig).flatMap(([from, to]) => {
      const stops = candidates
        .filter(
          (record) => record.contig === contig && from <= record.position && record.position <= to,
        )
        .map((record) => record.position)
        .sort((low, high) => low - high);
      const found = [];
      stops.forEach((stop, i) => {
        const joins = stop - (stops[i - 1] ?? from - 1) <= settings.spacing;
        if (i === 0 || !joins) found.push({ contig, from: joins ? from : stop });
        found.at(-1).to = i === stops.length - 1 && to + 1 - stop <= settings.spacing ? to : stop;
      });
      return found;
    }),
  );
}

/** Every panel that keeps the rules and the ideal gap, with its two objectives. */
export function plainSpacingPanels(records, settings) {
  const spans = parts(records, settings);
  return plainPanels(records, settings).flatMap((panel) => {
    const gapLists = spans.map(({ contig, from, to }) => {
      const inside = panel.chosen.filter(
        (record) => record.contig === contig && from <= record.position && record.position <= to,
      );
      const stops = [from - 1, ...inside.map((record) => record.position), to + 1].sort(
        (low, high) => low - high,
      );
      return stops.slice(1).map((stop, i) => stop - stops[i]);
    });
    const gaps = gapLists.flat();
    if (gapLists.some((list) => list.length < 2) || gaps.some((gap) => gap > settings.spacing))
      return [];
    const mean = (values) =>
      values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
    return {
      ...panel,
      spacingDeviation: mean(gaps.map((gap) => (gap - settings.spacing) ** 2)),
      meanQuality: mean(panel.chosen.map((record) => record.quality ?? 1)),
    };
  });
}

export const plainObjectives = (panel) =>
  panel.meanQuality === undefined
    ? [panel.cost, -panel.coverage]
    : [panel.spacingDeviation, -panel.meanQuality];

/** Whether `panel` is at least as good as `other` in both objectives, up to rounding. */
export const matches = (panel, other) =>
  plainObjectives(panel).every((value, axis) => value <= plainObjectives(other)[axis] + 1e-7);
