import { isInPanel, type MarkerChange, type MarkerState } from '@snpfront/core';
import { formatNumber } from '../text/numbers';

export const STATE_NAMES: Record<MarkerState, string> = {
  ABSENT: 'Not in the panel',
  CHOSEN: 'In the panel',
  LOCKED: 'Locked',
  BANNED: 'Banned',
};

export const nameOf = (user: { name: string } | null) => user?.name ?? 'A former member';

const signOf = (change: number) => (change < 0 ? '−' : '+');

export const formatChange = (change: number) =>
  `${signOf(change)}${formatNumber(Math.abs(change))}`;

/** A change of coverage in percentage points, to two digits. */
export function formatPoints(change: number): string {
  if (Math.abs(change) < 1e-10) return '0 points';
  const points = Number((100 * Math.abs(change)).toPrecision(2));
  return `${signOf(change)}${formatNumber(points, 9)} points`;
}

export function verbOf({ from, to }: MarkerChange): string {
  if (to === 'BANNED') return 'Banned';
  if (isInPanel(from) !== isInPanel(to)) return isInPanel(to) ? 'Added' : 'Removed';
  if (from === 'BANNED') return 'Unbanned';
  return to === 'LOCKED' ? 'Locked' : 'Unlocked';
}
