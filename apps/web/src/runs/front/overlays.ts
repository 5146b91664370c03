import type { Point } from './objectives';

/** Another front on the same chart. */
export interface Overlay {
  name: string;
  front: readonly Point[];
  colour: `--${string}`;
  dash: number[];
}

const COLOURS = ['--chart-heuristic', '--chart-knee', '--chart-panel', '--text-muted'] as const;
const DASHES = [[], [2, 3], [9, 3], [9, 3, 2, 3], [14, 7]];

/** The lists' lengths differ, so twenty overlays pass before a style repeats. */
export function overlayStyle(index: number): Pick<Overlay, 'colour' | 'dash'> {
  return { colour: COLOURS[index % COLOURS.length], dash: DASHES[index % DASHES.length] };
}
