import type { ScoreFields } from '@snpfront/api-client';
import { formatDistance } from '@snpfront/core';
import { formatNumber, formatPercent } from '../../text/numbers';

export type Point = ScoreFields;

export type Along = Parameters<typeof formatDistance>[1];

export interface Objective {
  label: string;
  of(point: Point): number;
  format(value: number): string;
  formatTick(value: number): string;
}

/** What a front trades: `across` is to be kept low, `up` to be made high. */
export interface Objectives {
  across: Objective;
  up: Objective;
  /** Whether a point's `upperBound` is a ceiling on `up`. */
  hasCeiling: boolean;
}

const COST: Objective = {
  label: 'Cost',
  of: (point) => point.cost,
  format: (cost) => formatNumber(cost),
  formatTick: (cost) => formatNumber(cost),
};

const COVERAGE: Objective = {
  label: 'Coverage',
  of: (point) => point.coverage,
  format: (share) => formatPercent(share),
  formatTick: (share) => `${formatNumber(share * 100)}%`,
};

/** The model's mean square is in bases²; its root is a distance that one can picture. */
const spacingDeviation = (along: Along): Objective => ({
  label: 'Spacing deviation (RMS)',
  of: (point) => Math.sqrt(point.spacingDeviation ?? 0),
  format: (distance) => formatDistance(distance, along),
  formatTick: (distance) => formatDistance(distance, along),
});

const MEAN_QUALITY: Objective = {
  label: 'Mean quality',
  of: (point) => point.meanQuality ?? 0,
  format: (quality) => quality.toFixed(4),
  formatTick: (quality) => formatNumber(quality, 4),
};

const BY_COST: Objectives = { across: COST, up: COVERAGE, hasCeiling: true };
const BY_COUNT: Objectives = { ...BY_COST, across: { ...COST, label: 'Markers' } };

export function objectivesOf(points: readonly Point[], along?: Along): Objectives {
  if (points.some((point) => point.spacingDeviation !== null))
    return { across: spacingDeviation(along), up: MEAN_QUALITY, hasCeiling: false };
  return points.every((point) => point.cost === point.markerCount) ? BY_COUNT : BY_COST;
}

/** The most coverage for this cost or less. */
export function bestFor(points: readonly Point[], budget: number): Point | undefined {
  return points
    .filter(({ cost }) => cost <= budget)
    .sort((first, second) => second.coverage - first.coverage)
    .at(0);
}
