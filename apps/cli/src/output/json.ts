import type { Library, ResolvedSettings, Score, Solution } from '@snpfront/core';
import { markersOf } from '@snpfront/formats';

export function scoreOf({ rows, ...score }: Solution): Score {
  return score;
}

export function panelOf(library: Library, settings: ResolvedSettings, solution: Solution) {
  return { ...scoreOf(solution), markers: [...markersOf({ library, settings, solution })] };
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}
