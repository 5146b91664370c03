import type { Ceiling } from '../../../solvers/solver';
import { tagValue, type Scoring } from '../scoring';
import type { Draft } from './draft';
import { TagGains } from './tag-gains';

// Give each target any level u ≥ 0. Its value is at most u plus what each chosen tag has above u,
// over the redundancy. Summed, that is linear in the choice, so with markers priced at λ·cost the
// best choice is plain, and no panel of cost C beats its profit + λ·C. Every u and λ is sound;
// subgradient steps on u only make the line lower. Of the rules, only forced markers are used.

/** A greedy solution, and the gain for its price of the marker that came next. */
export interface Anchor {
  selection: Uint32Array;
  cost: number;
  coverage: number;
  price: number;
}

const MOST_STEPS = 120;
const MOST_LINKS = 2e7;
const WORK_PER_ANCHOR = 6e7;
const PRICE_FACTORS = [0.4, 0.55, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.45, 1.8, 2.5];

/** Levels stay above this share of their start, so that weaker links can be left out. */
const LOWEST_LEVEL = 0.6;

/** For each candidate, the targets (of all layers, end to end) that it could lift above `floor`. */
function strongLinks(scoring: Scoring, sites: Uint32Array, floor: Float64Array) {
  const { reach, layers, quality } = scoring;
  const room = reach.pairCount * layers.length;
  const [targets, values] = [new Int32Array(room), new Float64Array(room)];
  const starts = new Int32Array(sites.length + 1);
  let count = 0;
  sites.forEach((site, candidate) => {
    layers.forEach(({ band }, layer) => {
      const shift = layer * quality.length;
      for (let target = reach.first[site]; target < reach.end[site]; target++) {
        const value = quality[site] * tagValue(scoring, band[reach.origin[site] + target]);
        if (value <= floor[shift + target]) continue;
        targets[count] = shift + target;
        values[count++] = value;
      }
    });
    starts[candidate + 1] = count;
  });
  return { starts, targets, values, count };
}

function joined(parts: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(parts.length * parts[0].length);
  parts.forEach((part, i) => whole.set(part, i * part.length));
  return whole;
}

/** Collects lines that no panel can pass, under the pairwise and tagging scores. */
export class CoveringDual {
  private readonly lines: { profit: number; price: number }[] = [];
  private readonly scoring: Scoring;
  private readonly weight: Float64Array;
  private readonly forced: Uint8Array;
  private readonly gains: TagGains;
  private readonly isChosen: Uint8Array;

  constructor(private readonly draft: Draft) {
    const { loci, firstCandidate, candidateCount } = draft.problem;
    this.scoring = draft.linkage.scoring;
    this.weight = joined(this.scoring.layers.map(({ weight }) => weight));
    this.gains = new TagGains(this.scoring);
    this.isChosen = new Uint8Array(candidateCount);
    this.forced = new Uint8Array(candidateCount);
    loci.forEach(({ rows, earliest }, locus) =>
      rows.forEach(
        (_, i) => (this.forced[firstCandidate[locus] + i] = Number(earliest[i + 1] === i)),
      ),
    );
  }

  readonly ceiling: Ceiling = (cost) =>
    this.lines.reduce(
      (lowest, { profit, price }) => Math.min(lowest, profit + (price && price * cost) + 1e-11),
      1,
    );

  /** Lowers the ceiling around an anchor, which must hold all the markers of the anchor before it. */
  tighten(anchor: Anchor): void {
    const { siteOfCandidate } = this.draft.linkage;
    for (const candidate of anchor.selection) {
      if (!this.isChosen[candidate]) this.gains.toggle(siteOfCandidate[candidate]);
      this.isChosen[candidate] = 1;
    }
    const levels = joined(this.gains.bars);
    const { reach, layers } = this.scoring;
    const best =
      reach.pairCount * layers.length <= MOST_LINKS && anchor.price > 0
        ? this.descend(levels, anchor)
        : {
            base: this.baseOf(levels),
            surplus: Float64Array.from(siteOfCandidate, (site) => this.gains.gain(site)),
          };
    for (const factor of PRICE_FACTORS) {
      const price = factor * anchor.price;
      this.lines.push({ price, profit: best.base + this.profitOf(best.surplus, price) });
    }
  }

  private baseOf(levels: Float64Array): number {
    let base = 0;
    for (let i = 0; i < levels.length; i++) base += this.weight[i] * levels[i];
    return base;
  }

  private profitOf(surplus: Float64Array, price: number): number {
    let sum = 0;
    for (let i = 0; i < surplus.length; i++) {
      const profit = surplus[i] - price * this.draft.costs[i];
      if (profit > 0 || this.forced[i]) sum += profit;
    }
    return sum;
  }

  private descend(levels: Float64Array, { cost, coverage, price }: Anchor) {
    const {
      weight,
      forced,
      draft: { costs, linkage },
      scoring: { redundancy },
    } = this;
    const floor = levels.map((level) =>
      this.scoring.score === 'tagging' ? 0 : LOWEST_LEVEL * level,
    );
    const { starts, targets, values, count } = strongLinks(
      this.scoring,
      linkage.siteOfCandidate,
      floor,
    );
    const steps = Math.min(MOST_STEPS, Math.ceil(WORK_PER_ANCHOR / (count + 1)));
    const [slope, direction] = [new Float64Array(levels.length), new Float64Array(levels.length)];
    const surplus = new Float64Array(costs.length);
    let best = { total: Infinity, base: 0, surplus };
    for (let step = 0; step < steps; step++) {
      slope.fill(1);
      for (let candidate = 0; candidate < costs.length; candidate++) {
        const end = starts[candidate + 1];
        let sum = 0;
        for (let i = starts[candidate]; i < end; i++) {
          const excess = values[i] - levels[targets[i]];
          sum += weight[targets[i]] * (excess + Math.abs(excess));
        }
        surplus[candidate] = sum / (2 * redundancy);
        if (surplus[candidate] <= price * costs[candidate] && !forced[candidate]) continue;
        for (let i = starts[candidate]; i < end; i++) {
          if (values[i] > levels[targets[i]]) slope[targets[i]] -= 1 / redundancy;
        }
      }
      const base = this.baseOf(levels);
      const total = base + this.profitOf(surplus, price);
      if (total < best.total) best = { total, base, surplus: surplus.slice() };

      let norm = 0;
      for (let i = 0; i < levels.length; i++) {
        direction[i] = 0.6 * direction[i] + slope[i];
        if (direction[i] > 0 && levels[i] <= floor[i]) direction[i] = 0;
        norm += weight[i] * direction[i] ** 2;
      }
      const gap = total + price * cost - coverage;
      if (norm === 0 || gap < 1e-9) break;
      const length = (1.5 * (1 - step / steps) * gap) / norm;
      for (let i = 0; i < levels.length; i++)
        levels[i] = Math.min(1, Math.max(floor[i], levels[i] - length * direction[i]));
    }
    return best;
  }
}
