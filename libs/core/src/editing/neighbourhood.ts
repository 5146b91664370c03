import { sumCoverage } from '../models/distance/coverage';
import { stepAt, weightProfile, type WeightedStretch } from '../problem/weight-profile';
import { firstAtLeast } from '../util/search';
import { holds, type PanelDraft } from './draft';
import { locusOfRow, rowsBetween, type PreparedProblem } from './prepared-problem';
import { overlappingRows } from './rescore';

/** Enough of the distance model to score changes among a few markers, without the library. */
export interface Neighbourhood {
  radius: number;
  /** A base's weight is its share of the whole genome's. */
  stretches: WeightedStretch[];
  /** Rising. Positions are along the model's own line. */
  markers: { row: number; position: number; quality: number }[];
}

/** Around some candidates of one locus. Null under the linkage model and on a circle. */
export function neighbourhoodOf(
  problem: PreparedProblem,
  draft: PanelDraft,
  focus: readonly number[],
): Neighbourhood | null {
  const [first, last] = [Math.min(...focus), Math.max(...focus)];
  const locus = locusOfRow(problem, first);
  if (problem.linkage || locus.circle) return null;
  const { radius, weight } = locus;
  const markerAt = (row: number) => {
    const candidate = firstAtLeast(locus.rows, row);
    return { row, position: locus.position[candidate], quality: locus.quality[candidate] };
  };

  const [from, to] = [markerAt(first).position - radius, markerAt(last).position + radius];
  const stretches: WeightedStretch[] = [];
  for (let step = stepAt(weight, from); weight.starts[step] <= to; step++) {
    stretches.push({
      from: Math.max(from, weight.starts[step]),
      to: Math.min(to, weight.starts[step + 1] - 1),
      weight: weight.values[step] / problem.totalWeight,
    });
  }
  const chosen = rowsBetween(draft.rows, ...overlappingRows(locus, first, last));
  const rows = [...new Set([...focus, ...chosen])].sort((one, other) => one - other);
  return { radius, stretches, markers: rows.map(markerAt) };
}

/** The part of a panel's coverage that lies in the neighbourhood. */
export function coverageIn({ radius, stretches, markers }: Neighbourhood, rows: Uint32Array) {
  const chosen = markers.filter(({ row }) => holds(rows, row));
  const tents = {
    position: Float64Array.from(chosen, ({ position }) => position),
    quality: Float64Array.from(chosen, ({ quality }) => quality),
    count: chosen.length,
  };
  const [first, last] = [stretches[0].from, stretches[stretches.length - 1].to];
  return sumCoverage(tents, weightProfile(stretches), radius, first, last);
}
