import { kinds } from './field-kinds';

export const RULE_FIELDS = {
  include: {
    ...kinds.markerList(),
    group: 'rules',
    label: 'Must include',
    help: 'Markers in every solution: ids, contig:position or regions.',
  },
  exclude: {
    ...kinds.markerList(),
    group: 'rules',
    label: 'Exclude',
    help: 'Markers in no solution: ids, contig:position or regions.',
  },
  extend: {
    ...kinds.markerList(),
    group: 'rules',
    label: 'Extend a panel',
    help: 'An existing panel to keep and add to. Its markers count toward size and cost; those not in the library are reported and left out.',
  },
  minPerContig: {
    ...kinds.integer(1, 100_000),
    group: 'rules',
    label: 'Minimum per contig',
    help: 'Every contig with candidates gets at least this many markers, spread along it.',
  },
  minSpacing: {
    ...kinds.distance(0),
    group: 'rules',
    label: 'Minimum spacing',
    help: 'Chosen markers stand at least this far apart.',
  },
  maxGap: {
    ...kinds.distance(),
    alongMap: true,
    group: 'rules',
    label: 'Largest gap',
    help: "No gap between chosen markers, or to a span's end, is wider, except where no candidate lies.",
  },
  maxMarkers: {
    ...kinds.integer(1),
    group: 'rules',
    label: 'Most markers',
    help: 'No solution on the front has more markers.',
  },
  maxCost: {
    ...kinds.number(0),
    group: 'rules',
    label: 'Highest cost',
    help: 'No solution on the front costs more.',
  },
} as const;
