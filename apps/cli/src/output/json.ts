import {
  describeMarker,
  type Library,
  type PanelMarker,
  type ResolvedSettings,
  type Score,
  type Solution,
} from '@snpfront/core';

export function scoreOf({ rows, ...score }: Solution): Score {
  return score;
}

export function* markersOf(
  library: Library,
  settings: ResolvedSettings,
  { rows }: Solution,
): Generator<PanelMarker> {
  for (const row of rows) yield describeMarker(library, settings, row);
}

export function panelOf(library: Library, settings: ResolvedSettings, solution: Solution) {
  return { ...scoreOf(solution), markers: [...markersOf(library, settings, solution)] };
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}
