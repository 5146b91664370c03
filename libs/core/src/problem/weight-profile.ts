import { firstAtLeast } from '../util/search';

/** A step function: `values[i]` holds from base `starts[i]` until the next start. Both ends are 0. */
export interface WeightProfile {
  readonly starts: Float64Array;
  readonly values: Float64Array;
}

export interface WeightedStretch {
  from: number;
  to: number;
  weight: number;
}

/** From rising stretches that do not overlap. */
export function weightProfile(stretches: readonly WeightedStretch[]): WeightProfile {
  const starts = [-Infinity];
  const values = [0];
  const stepTo = (start: number, value: number) => {
    if (starts[starts.length - 1] === start) {
      starts.pop();
      values.pop();
    }
    if (values[values.length - 1] === value) return;
    starts.push(start);
    values.push(value);
  };
  for (const { from, to, weight } of stretches) {
    stepTo(from, weight);
    stepTo(to + 1, 0);
  }
  // The sentinel spares every reader a bounds check.
  return {
    starts: Float64Array.from([...starts, Infinity]),
    values: Float64Array.from([...values, 0]),
  };
}

/** The index of the step that holds a base. */
export function stepAt(profile: WeightProfile, base: number): number {
  return firstAtLeast(profile.starts, Math.floor(base) + 1) - 1;
}

/** The summed weight of the bases `from ..= to`. */
export function weightBetween(profile: WeightProfile, from: number, to: number): number {
  const { starts, values } = profile;
  let sum = 0;
  for (let step = stepAt(profile, from); starts[step] <= to; step++) {
    if (values[step] === 0) continue;
    sum += values[step] * (Math.min(to + 1, starts[step + 1]) - Math.max(from, starts[step]));
  }
  return sum;
}
