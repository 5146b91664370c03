import type { Point } from './objectives';

export const MARK_LABELS = {
  panel: 'Requested panel',
  knee: 'Knee',
  heuristic: 'Heuristic',
  uploaded: 'Uploaded panel',
  selected: 'Selected',
} as const;

export type MarkKind = keyof typeof MARK_LABELS;

/** A solution that stands out on the chart. It need not lie on the front. */
export interface Mark {
  kind: MarkKind;
  point: Point;
}
