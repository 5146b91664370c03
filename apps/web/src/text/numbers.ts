import { formatNumber } from '@snpfront/core';

export { formatCount, formatGap, formatNumber, formatPercent } from '@snpfront/core';

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${formatNumber(bytes / 1000 ** power, 1)} ${units[power]}`;
}
