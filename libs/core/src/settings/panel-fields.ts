import { kinds } from './field-kinds';

export const PANEL_FIELDS = {
  markers: {
    ...kinds.integer(1),
    group: 'panel',
    label: 'Markers',
    help: 'The panel has exactly this many markers. Without it or a budget, the panel is the knee of the front.',
  },
  budget: {
    ...kinds.number(0),
    group: 'panel',
    label: 'Budget',
    help: 'The panel is the best that costs at most this.',
  },
  plateSize: {
    ...kinds.integer(1),
    group: 'panel',
    label: 'Plate size',
    help: 'Price by whole plates of this many wells, usually 96: a part-filled plate costs as much as a full one.',
  },
  plateCost: {
    ...kinds.number(0),
    group: 'panel',
    label: 'Plate cost',
    help: 'The price of one plate. Default: 1 for each well.',
  },
} as const;
