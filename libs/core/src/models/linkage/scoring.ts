import { squared } from './data/band';
import type { Reach } from './data/sites';
import type { LinkageScore } from './plan';

/** One population's linkage. */
export interface Layer {
  readonly band: Int16Array;
  /** Each site's weight as a target. They sum to `share`. */
  readonly weight: Float64Array;
  /** The population's share of coverage. */
  readonly share: number;
}

/** All that coverage depends on. It is plain data in shared memory, so any thread can score. */
export interface Scoring {
  readonly score: LinkageScore;
  readonly threshold: number;
  readonly redundancy: number;
  readonly reach: Reach;
  readonly quality: Float64Array;
  readonly layers: readonly Layer[];
}

/** What a working assay with this correlation is worth to a target, under pairwise or tagging. */
export function tagValue({ score, threshold }: Scoring, correlation: number): number {
  const r2 = squared(correlation);
  return score === 'tagging' ? Number(r2 >= threshold) : r2;
}

/** The few sites with the greatest strength, strongest first. Of equals the lower site is stronger. */
export class Strongest {
  readonly sites: Int32Array;
  readonly strengths: Float64Array;
  count = 0;
  /** The weakest strength, once the list is full. */
  bar = 0;

  constructor(private readonly most: number) {
    this.sites = new Int32Array(most);
    this.strengths = new Float64Array(most);
  }

  clear(): void {
    this.count = 0;
    this.bar = 0;
  }

  offer(site: number, strength: number): void {
    const { sites, strengths, most, bar } = this;
    if (strength < bar || (strength === bar && (bar === 0 || site > sites[most - 1]))) return;
    let i = this.count < most ? this.count++ : most - 1;
    for (; i > 0 && strengths[i - 1] <= strength; i--) {
      if (strengths[i - 1] === strength && sites[i - 1] < site) break;
      sites[i] = sites[i - 1];
      strengths[i] = strengths[i - 1];
    }
    sites[i] = site;
    strengths[i] = strength;
    if (this.count === most) this.bar = strengths[most - 1];
  }
}
