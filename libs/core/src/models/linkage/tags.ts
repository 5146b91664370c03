import { firstAtLeast } from '../../util/search';
import type { Draft } from './auto/draft';
import { squared } from './data/band';
import { Strongest } from './scoring';

export interface LinkedMarker {
  row: number;
  r2: number;
}

export interface StandIn extends LinkedMarker {
  /** False where the swap would break a design rule, as any swap of a forced marker does. */
  keepsRules: boolean;
}

export interface MarkerTags {
  row: number;
  /** The other targets at or above the tag threshold, strongest first. */
  tags: LinkedMarker[];
  /** Unchosen candidates linked with it. Those that keep the rules come first, by the coverage that they would restore. */
  standIns: StandIn[];
}

/** A target with fewer tags at the threshold than the redundancy asks for. */
export interface UncoveredTarget {
  row: number;
  tagCount: number;
  /** The chosen marker most closely linked with it, if any is within reach. */
  best: LinkedMarker | null;
}

const STAND_INS = 5;
const STAND_INS_COMPARED = 12;

/** Below this a marker is a new choice rather than a stand-in. */
const LEAST_STAND_IN_R2 = 0.2;

/** Four decimals are what the stored correlations can vouch for. */
const rounded = (r2: number) => Math.round(r2 * 1e4) / 1e4;

/** Reads a panel's tags from plain r², whatever the score. `bands` has one for each population. */
export class TagFinder {
  readonly targets: Uint32Array;

  constructor(
    private readonly draft: Draft,
    private readonly bands: readonly Int16Array[],
    private readonly passesFilters: (row: number) => boolean,
  ) {
    const { rows } = draft.linkage;
    this.targets = Uint32Array.from(rows.keys()).filter((site) => this.isTarget(site));
  }

  tagsOf(marker: number): MarkerTags {
    const { draft } = this;
    const { rows, reach, siteOfCandidate, scoring } = draft.linkage;
    const site = siteOfCandidate[marker];
    const tags: LinkedMarker[] = [];
    const closest = new Strongest(STAND_INS_COMPARED);
    for (let other = reach.first[site]; other < reach.end[site]; other++) {
      const r2 = this.r2(site, other);
      if (other !== site && r2 >= scoring.threshold && this.isTarget(other))
        tags.push({ row: rows[other], r2: rounded(r2) });
      const candidate = draft.candidateOfSite[other];
      if (r2 < LEAST_STAND_IN_R2 || candidate < 0 || draft.has(candidate)) continue;
      if (this.passesFilters(rows[other])) closest.offer(other, r2 * scoring.quality[other]);
    }

    draft.toggle(marker);
    const standIns = Array.from(closest.sites.subarray(0, closest.count), (other) => ({
      row: rows[other],
      r2: rounded(this.r2(site, other)),
      keepsRules: draft.mayToggle(draft.candidateOfSite[other], marker),
      worth: draft.worth(draft.candidateOfSite[other]),
    }));
    draft.toggle(marker);
    standIns.sort(
      (first, second) =>
        Number(second.keepsRules) - Number(first.keepsRules) || second.worth - first.worth,
    );
    return {
      row: rows[site],
      tags: tags.sort((first, second) => second.r2 - first.r2),
      standIns: standIns.slice(0, STAND_INS).map(({ worth, ...standIn }) => standIn),
    };
  }

  uncovered(chosen: Uint32Array): UncoveredTarget[] {
    const { rows, reach, scoring } = this.draft.linkage;
    const uncovered: UncoveredTarget[] = [];
    for (const target of this.targets) {
      let [tagCount, bestSite, bestR2] = [0, -1, 0];
      for (
        let i = firstAtLeast(chosen, reach.first[target]);
        i < chosen.length && chosen[i] < reach.end[target];
        i++
      ) {
        const r2 = this.r2(chosen[i], target);
        if (r2 >= scoring.threshold) tagCount++;
        if (r2 > bestR2) [bestSite, bestR2] = [chosen[i], r2];
      }
      if (tagCount >= scoring.redundancy) continue;
      const best = bestSite < 0 ? null : { row: rows[bestSite], r2: rounded(bestR2) };
      uncovered.push({ row: rows[target], tagCount, best });
    }
    return uncovered;
  }

  private isTarget(site: number): boolean {
    return this.draft.linkage.scoring.layers.some(({ weight }) => weight[site] > 0);
  }

  /** The weighted mean over the populations in which the target varies. */
  private r2(site: number, target: number): number {
    const {
      reach: { origin },
      layers,
    } = this.draft.linkage.scoring;
    let [sum, shares] = [0, 0];
    for (let i = 0; i < layers.length; i++) {
      const band = this.bands[i];
      if (band[origin[target] + target] === 0) continue;
      sum += layers[i].share * squared(band[origin[site] + target]);
      shares += layers[i].share;
    }
    return shares > 0 ? sum / shares : 0;
  }
}
