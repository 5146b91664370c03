import { roundCost } from '../problem/problem';
import type { Settings } from '../settings/settings';

type PlateSettings = Pick<Settings, 'plateSize' | 'plateCost'>;

// Under plate pricing solvers count wells. These convert between wells and the user's money.

/** The most that a solver may spend within a user's budget. */
export function affordableCost({ plateSize, plateCost }: PlateSettings, budget: number): number {
  if (!plateSize) return budget;
  return plateCost === 0
    ? Infinity
    : Math.floor(roundCost(budget / (plateCost ?? plateSize))) * plateSize;
}

/** What the user pays for a solver's cost. */
export function pricedCost({ plateSize, plateCost }: PlateSettings, cost: number): number {
  return roundCost(plateSize ? Math.ceil(cost / plateSize) * (plateCost ?? plateSize) : cost);
}
