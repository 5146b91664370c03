import fc from 'fast-check';
import { buildLibrary, markerLabel } from '../src';

export const RULES = [
  'qualities',
  'costs',
  'weights',
  'include',
  'exclude',
  'minSpacing',
  'maxGap',
  'regions',
  'circular',
];

const LENGTH = 120;
const base = fc.integer({ min: 1, max: LENGTH });
const stretch = fc
  .tuple(base, base)
  .map(([one, other]) => ({ from: Math.min(one, other), to: Math.max(one, other) }));

/** A small library with settings that use the named rules, or a random set of them. */
export function randomCase({ rules = undefined, mostMarkers = 9 } = {}) {
  const marker = fc.record({
    contig: fc.constantFrom('1', '1', '1', '2'),
    position: base,
    quality: fc.oneof(
      fc.constant(1),
      fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100),
    ),
    cost: fc.constantFrom(0, 0.5, 1, 1, 2, 3.25),
    listed: fc.constantFrom('include', 'exclude', '', '', '', ''),
  });
  return fc
    .record({
      used: rules ? fc.constant(rules) : fc.subarray(RULES),
      markers: fc.array(marker, { minLength: 2, maxLength: mostMarkers, size: 'max' }),
      radius: fc.integer({ min: 1, max: 90 }),
      weights: fc.array(fc.tuple(stretch, fc.constantFrom(0, 0.2, 3, 10)), {
        minLength: 1,
        maxLength: 3,
      }),
      minSpacing: fc.integer({ min: 2, max: 25 }),
      maxGap: fc.integer({ min: 25, max: 100 }),
      cut: fc.integer({ min: 20, max: 90 }),
    })
    .map(({ used, markers, radius, weights, minSpacing, maxGap, cut }) => {
      const uses = (rule) => used.includes(rule);
      const records = markers.map(({ contig, position, quality, cost }, i) => ({
        id: `m${i}`,
        contig,
        position,
        ...(uses('qualities') && { quality }),
        ...(uses('costs') && { cost }),
      }));
      const listed = (list) =>
        records.filter((_, i) => markers[i].listed === list).map((record) => record.id);
      const [main, ...others] = new Set(records.map((record) => record.contig));
      // A region would cut a circle open, so with both the regions go to the other contig.
      const cutContig = uses('circular') ? others[0] : main;
      const settings = {
        radius,
        ...(uses('weights') && {
          weights: weights.map(([region, weight]) => ({ contig: main, ...region, weight })),
        }),
        ...(uses('include') && { include: listed('include') }),
        ...(uses('exclude') && { exclude: listed('exclude') }),
        ...(uses('minSpacing') && { minSpacing }),
        ...(uses('maxGap') && { maxGap }),
        ...(uses('regions') &&
          cutContig && {
            regions: [`${cutContig}:5-${cut}`, `${cutContig}:${cut + 12}-${LENGTH + 9}`],
          }),
        ...(uses('circular') && {
          circular: [main],
          contigLengths: [{ contig: main, length: LENGTH }],
        }),
      };
      return { records, settings };
    });
}

/** The library of a case, and the way from a solution's rows back to its records. */
export function libraryOf(records) {
  const library = buildLibrary(records);
  const byId = new Map(records.map((record) => [record.id, record]));
  return {
    library,
    recordsOf: (rows) => [...rows].map((row) => byId.get(markerLabel(library, row))),
  };
}
