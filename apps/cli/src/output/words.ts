import type { Score } from '@snpfront/core';

export function amount(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 2 });
}

export function counted(count: number, noun: string): string {
  return `${amount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function percent(share: number): string {
  const value = share * 100;
  return `${value > 0 && value < 0.1 ? Number(value.toPrecision(2)) : value.toFixed(1)}%`;
}

/** Rounded up, since it is a promise. */
function shortfallInWords(coverage: number, upperBound: number): string {
  const shortfall = upperBound > 0 ? (upperBound - coverage) / upperBound : 0;
  if (shortfall < 1e-9) return 'the best possible under this model';
  return `at most ${Math.ceil(shortfall * 1e4 - 1e-7) / 100}% below the best possible under this model`;
}

export function scoreInWords(score: Score): string {
  const { markerCount, cost, coverage, upperBound, spacingDeviation, meanQuality } = score;
  return [
    counted(markerCount, 'marker'),
    cost !== markerCount && `cost ${amount(cost)}`,
    `coverage ${percent(coverage)}`,
    meanQuality !== undefined && `mean quality ${meanQuality.toFixed(3)}`,
    spacingDeviation !== undefined &&
      `gaps typically ${amount(Math.round(Math.sqrt(spacingDeviation)))} bp from the ideal`,
    upperBound !== null && shortfallInWords(coverage, upperBound),
  ]
    .filter(Boolean)
    .join(', ');
}
