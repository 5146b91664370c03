import { describeSolution, formatDistance, formatNumber, type Score } from '@snpfront/core';
import { chart, COLOURS } from './chart';
import type { ExportContext } from './context';
import { markup, type Markup } from './markup';

/** The front, its ceiling and the chosen solution, on the two objectives of the model. */
export function frontChart({ front, solution, settings, source }: ExportContext): Markup {
  const isSpacing = solution.spacingDeviation !== undefined;
  const acrossOf = (score: Score) =>
    isSpacing ? Math.sqrt(score.spacingDeviation ?? 0) : score.cost;
  const upOf = (score: Score) => (isSpacing ? (score.meanQuality ?? 0) : score.coverage);
  const points = front.toSorted((first, second) => acrossOf(first) - acrossOf(second));
  const bounded = isSpacing ? [] : points.filter(({ upperBound }) => upperBound !== null);
  const ceilingOf = (score: Score) => score.upperBound ?? 0;
  const all = [...points, solution];
  const heights = [...all.map(upOf), ...bounded.map(ceilingOf)];
  const isCounted = all.every(({ cost, markerCount }) => cost === markerCount);
  const to = Math.max(...all.map(acrossOf));
  const highest = Math.max(...heights);

  const axes = isSpacing
    ? {
        across: {
          label: 'Spacing deviation (RMS)',
          from: 0,
          to,
          format: (deviation: number) => formatDistance(deviation, settings.distances),
        },
        up: {
          label: 'Mean quality',
          from: Math.min(...heights, highest - 0.01),
          to: highest,
          format: (quality: number) => formatNumber(quality, 4),
        },
      }
    : {
        across: {
          label: isCounted ? 'Markers' : 'Cost',
          from: 0,
          to,
          format: formatNumber,
          isWhole: isCounted,
        },
        up: {
          label: 'Coverage',
          from: 0,
          to: highest,
          format: (share: number) => `${formatNumber(share * 100, 4)}%`,
        },
      };
  const legend: [string, string][] = [
    ['Front', COLOURS.main],
    ['This panel', COLOURS.accent],
  ];
  if (bounded.length > 0) legend.push(['Ceiling under the model', COLOURS.pale]);
  const title = source?.name ? `Front of ${source.name}` : 'Front';

  return chart({ title, width: 880, height: 400, ...axes }, legend, (toX, toY) => {
    const line = (scores: Score[], heightOf: (score: Score) => number) =>
      scores.map((score) => markup`${toX(acrossOf(score))},${toY(heightOf(score))} `);
    const dot = (score: Score, radius: number, colour: string) =>
      markup`<circle cx="${toX(acrossOf(score))}" cy="${toY(upOf(score))}" r="${radius}" fill="${colour}"><title>${describeSolution(score, settings.distances)}</title></circle>`;
    return markup`<polyline points="${line(bounded, ceilingOf)}" fill="none" stroke="${COLOURS.pale}" stroke-width="5" stroke-linejoin="round"/>
<polyline points="${line(points, upOf)}" fill="none" stroke="${COLOURS.main}" stroke-width="1.5"/>
${points.map((score) => dot(score, 2, COLOURS.main))}${dot(solution, 6, COLOURS.accent)}`;
  });
}
