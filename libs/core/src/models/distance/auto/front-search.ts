import { paretoFront } from '../../../front/pareto';
import type { Problem } from '../../../problem/problem';
import type { PanelTarget } from '../../../results';
import type { Ceiling } from '../../../solvers/solver';
import type { TaskRunner } from '../../../tasks';
import { coveredWeight } from '../coverage';
import { Fitter } from '../fitter';
import { solveEveryCount } from './every-count';
import { pairsInReach } from './locus-solver';
import { pointOf, PriceSweep, type Anchor, type Point, type Probe } from './price-sweep';
import { coarseProbes, ladderProbes, priceScale, probesBetween, type PriceScale } from './prices';

/** Up to this many candidates, every point gets the thorough methods. */
const SMALL_PROBLEM = 20_000;
/** The front ends where a quarter of the price buys less than this share more coverage. */
const NEGLIGIBLE_GAIN = 0.004;
const MOST_PAIRS_TO_SCORE_ALL = 20e6;

/** The steps from nothing to a full front for one problem, and panels of exact sizes from it. */
export class FrontSearch {
  private readonly sweep: PriceSweep;
  private readonly fitter: Fitter;
  private readonly scale: PriceScale;
  private readonly isSmall: boolean;
  private readonly maxCost: number;
  private readonly fitted: Point[] = [];
  /** For each count, the most coverage of that count or fewer; empty unless the problem is tiny. */
  private countCeilings: number[] = [];

  /** With `countsMarkers`, every cost in the problem is 1. */
  constructor(
    private readonly problem: Problem,
    private readonly countsMarkers: boolean,
    runTask: TaskRunner,
  ) {
    this.sweep = new PriceSweep(problem, runTask);
    this.fitter = new Fitter(problem);
    this.scale = priceScale(problem);
    this.isSmall = problem.candidateCount <= SMALL_PROBLEM;
    this.maxCost = Math.min(problem.maxCost, countsMarkers ? problem.maxMarkers : Infinity);
  }

  readonly ceiling: Ceiling = (cost) =>
    Math.min(this.sweep.ceiling(cost), this.countCeilings[Math.floor(cost)] ?? 1);

  /** With the empty solution, and those past the limits. */
  get points(): Point[] {
    return paretoFront([...this.sweep.anchors, ...this.fitted]);
  }

  coarse(): Promise<void> {
    return this.sweep.probe(coarseProbes(this.scale));
  }

  async prove(): Promise<void> {
    const floor = this.sweep.anchors.find((anchor) => !this.isAllowed(anchor))?.price ?? 0;
    await this.sweep.probe(ladderProbes(this.scale).filter(({ price }) => price >= floor * 0.8));
    // Very uneven weights or costs leave much to buy below the ladder.
    for (let extra = 0; extra < 12; extra++) {
      const [before, last] = this.sweep.anchors.slice(-2);
      if (
        !this.isAllowed(last) ||
        last.coverage - before.coverage <= NEGLIGIBLE_GAIN * last.coverage
      )
        break;
      await this.sweep.probe([{ price: last.price / 4, effort: 'prove', near: last.draft }]);
    }
    const { loci } = this.problem;
    if (loci.reduce((sum, locus) => sum + pairsInReach(locus), 0) <= MOST_PAIRS_TO_SCORE_ALL) {
      this.sweep.cap(
        loci.reduce(
          (sum, locus) =>
            sum +
            coveredWeight(
              locus,
              locus.rows.map((_, i) => i),
            ),
          0,
        ),
      );
    }
  }

  /** Tries prices between anchors that stand too far apart. */
  spread(): Promise<void> {
    const { anchors } = this.sweep;
    const shares = this.shareOfFront(anchors);
    return this.sweep.probe(
      shares.flatMap((share, i) => {
        const [dearer, cheaper] = [anchors[i], anchors[i + 1]];
        const count = Math.min(Math.round(share) - 1, cheaper.markerCount - dearer.markerCount - 1);
        return count > 0 && !this.isTie(dearer, cheaper)
          ? probesBetween(
              dearer,
              cheaper,
              count,
              this.scale.top,
              this.effortBetween(dearer, cheaper),
            )
          : [];
      }),
    );
  }

  /** Solves each count of a tiny problem by itself. False where that does not apply. */
  solveCounts(atLeast: number): boolean {
    const { problem } = this;
    const wanted = Math.max(
      atLeast,
      problem.settings.frontPoints,
      this.points.at(-1)?.markerCount ?? 0,
    );
    const results =
      this.countsMarkers &&
      solveEveryCount(problem, Math.min(wanted, problem.candidateCount, this.maxCost));
    if (!results) return false;
    let most = 0;
    this.countCeilings = results.map(
      ({ bound }) => (most = Math.max(most, bound / problem.totalWeight)),
    );
    const found = results.map(
      ({ chain }) => chain && pointOf(problem, [this.fitter.score(0, chain)]),
    );
    this.fitted.push(...found.filter((point) => point !== null));
    results.forEach(({ bound }, markers) => {
      if (bound > -Infinity && (found[markers]?.coverage ?? 0) < this.ceiling(markers) - 1e-12)
        this.fit({ markers });
    });
    return true;
  }

  /** Fits solutions into the widest gaps that prices leave, until the front has enough points. */
  fill(): void {
    const { frontPoints, plateSize } = this.problem.settings;
    const step = plateSize ?? 1;
    const tried = new Set<number>();
    const attempt = (cost: number) => {
      if (tried.has(cost) || !(cost > 0)) return false;
      tried.add(cost);
      this.fit(this.countsMarkers ? { markers: cost } : { budget: cost }, this.isSmall);
      return true;
    };
    const { loci, candidateCount } = this.problem;
    const lastCost = this.points.at(-1)?.cost ?? 0;
    if (this.points[0].markerCount === 0) {
      attempt(
        Math.min(
          this.maxCost,
          step *
            loci.reduce(
              (least, { cost }) =>
                cost.reduce((low, each) => Math.min(low, each || Infinity), least),
              Infinity,
            ),
        ),
      );
    }
    if (this.maxCost < lastCost) attempt(this.maxCost);
    if (plateSize) {
      // Only full plates matter, so every point moves up to the next one.
      for (const { cost } of this.points)
        attempt(Math.min(Math.ceil(cost / step) * step, this.maxCost, candidateCount));
    }

    while (tried.size < 3 * frontPoints) {
      const points = this.points.filter(
        (point) => this.isAllowed(point) && (!plateSize || point.cost % step === 0),
      );
      const gaps = this.shareOfFront(points).map((share, i) => ({
        share,
        from: points[i].cost,
        to: points[i + 1].cost,
      }));
      const widest = gaps
        .filter(({ share }) => share > 1.75 || points.length <= frontPoints)
        .sort((first, second) => second.share - first.share);
      const added = widest.some(({ from, to }) => {
        const cost = this.countsMarkers
          ? Math.floor((from + to) / (2 * step)) * step
          : (from + to) / 2;
        return cost > from && attempt(cost);
      });
      if (!added) return;
    }
  }

  /** Narrows the prices around a target, then fits a solution to it. Null if none can be found. */
  async panel(target: PanelTarget): Promise<Point | null> {
    const size = 'markers' in target ? target.markers : target.budget;
    for (
      let round = 0;
      round < (this.isSmall ? 8 : 3) && this.countCeilings.length === 0;
      round++
    ) {
      const index = this.sweep.anchors.findIndex((anchor) => anchor.cost >= size);
      const [dearer, cheaper] = [this.sweep.anchors[index - 1], this.sweep.anchors[index]];
      if (index < 1 || cheaper.cost === size || this.isTie(dearer, cheaper)) break;
      const effort = this.effortBetween(dearer, cheaper);
      const secant =
        ((cheaper.coverage - dearer.coverage) * this.problem.totalWeight) /
        (cheaper.cost - dearer.cost);
      const probes = probesBetween(dearer, cheaper, 2, this.scale.top, effort);
      await this.sweep.probe(
        secant > cheaper.price && secant < dearer.price
          ? [...probes, { price: secant, effort }]
          : probes,
      );
    }
    this.fit(target);
    const meeting = [...this.sweep.anchors, ...this.fitted].filter(
      (point) =>
        point.markerCount > 0 &&
        this.isAllowed(point) &&
        ('markers' in target ? point.markerCount === size : point.cost <= size),
    );
    return paretoFront(meeting).at(-1) ?? null;
  }

  private fit(target: PanelTarget, thoroughly = true): void {
    const size = 'markers' in target ? target.markers : target.budget;
    const { points } = this;
    const smaller = points.findLast((point) => point.cost <= size)?.draft ?? null;
    const larger = points.find((point) => point.cost > size)?.draft ?? null;
    const draft =
      (!thoroughly && smaller && larger && this.fitter.blend(smaller, larger, target)) ||
      this.fitter.fit(smaller, larger, target);
    if (draft) this.fitted.push(pointOf(this.problem, draft));
  }

  private isAllowed({ cost, markerCount }: Point): boolean {
    return cost <= this.maxCost && markerCount <= this.problem.maxMarkers;
  }

  /** Whether the straight line between two anchors is already the ceiling, so no price lies between. */
  private isTie(dearer: Anchor, cheaper: Anchor): boolean {
    const middle = (dearer.coverage + cheaper.coverage) / 2;
    return this.sweep.ceiling((dearer.cost + cheaper.cost) / 2) <= middle * (1 + 1e-8);
  }

  private effortBetween(dearer: Anchor, cheaper: Anchor): Probe['effort'] {
    if (dearer.easy && cheaper.easy) return 'pairs';
    return this.isSmall ? 'prove' : 'search';
  }

  /** The length of the front between each two points, in even steps of `frontPoints`. */
  private shareOfFront(points: readonly Point[]): number[] {
    const reached = points.filter((point, i) => i === 0 || this.isAllowed(points[i - 1]));
    const last = reached[reached.length - 1];
    const lengths = reached
      .slice(1)
      .map((point, i) =>
        Math.hypot(
          (point.cost - reached[i].cost) / (last.cost - reached[0].cost || 1),
          (point.coverage - reached[i].coverage) / (last.coverage - reached[0].coverage || 1),
        ),
      );
    const total = lengths.reduce((sum, length) => sum + length, 0);
    return lengths.map((length) => (length / (total || 1)) * this.problem.settings.frontPoints);
  }
}
