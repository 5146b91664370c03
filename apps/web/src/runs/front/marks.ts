import type { Point } from './objectives';

export const MARK_LABELS = {
  heuristic: 'Heuristic',
  knee: 'Knee',
  panel: 'Requested panel',
  selected: 'Selected',
} as const;

export type MarkKind = keyof typeof MARK_LABELS;

/** A solution that stands out on the chart. It need not lie on the front. */
export interface Mark {
  kind: MarkKind;
  point: Point;
}
