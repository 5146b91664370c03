import { firstAtLeast } from '../util/search';

/** Consecutive candidates between forced markers, by the index of each place that one could take. */
interface Run {
  places: number[];
  end: number;
  parts: number;
}

function runsBetweenForced(
  position: Float64Array,
  isForced: (index: number) => boolean,
  apart: number,
) {
  const forced = [...position.keys()].filter(isForced);
  const runs = [-1, ...forced].map((before, i): Run => {
    const after = forced.at(i);
    const first = before < 0 ? 0 : firstAtLeast(position, position[before] + apart);
    const end =
      after === undefined ? position.length : firstAtLeast(position, position[after] - apart + 1);
    const places: number[] = [];
    for (
      let place = first;
      place < end;
      place = firstAtLeast(position, position[place] + apart, place)
    )
      places.push(place);
    return { places, end, parts: 0 };
  });
  return { runs, forcedCount: forced.length };
}

/**
 * Stretches of one contig's candidates, as index ranges, such that one marker in each makes at least
 * `minimum` with the forced ones. They are as equal in length as the candidates allow, and there
 * are fewer where the contig has no room for that many.
 */
export function minimumStretches(
  position: Float64Array,
  isForced: (index: number) => boolean,
  minimum: number,
  minSpacing: number,
) {
  const { runs, forcedCount } = runsBetweenForced(position, isForced, Math.max(1, minSpacing));
  const lengthOf = ({ places, end }: Run) => position[end - 1] - position[places[0]] + 1;
  let count = forcedCount;
  for (; count < minimum; count++) {
    const open = runs.filter(({ places, parts }) => parts < places.length);
    if (open.length === 0) break;
    open.reduce((best, run) =>
      lengthOf(run) / (run.parts + 1) > lengthOf(best) / (best.parts + 1) ? run : best,
    ).parts++;
  }
  const stretches = runs.flatMap((run) => {
    const { places, end, parts } = run;
    const positions = places.map((place) => position[place]);
    const starts: number[] = [];
    for (let part = 0, start = -1; part < parts; part++) {
      const even = firstAtLeast(positions, positions[0] + (lengthOf(run) * part) / parts);
      start = Math.min(Math.max(even, start + 1), places.length - (parts - part));
      starts.push(places[start]);
    }
    return starts.map((first, i) => ({ first, last: (starts[i + 1] ?? end) - 1 }));
  });
  return { stretches, isShort: count < minimum };
}
