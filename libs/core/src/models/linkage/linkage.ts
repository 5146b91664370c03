import { InputError } from '../../input-error';
import { sharedMemory } from '../../library/genotypes';
import type { Library } from '../../library/library';
import { markerQuality } from '../../library/marker-values';
import type { Plan } from '../../problem/plan';
import type { Problem, Selection } from '../../problem/problem';
import type { TaskRunner } from '../../tasks';
import { bandTask, bandTasks, type BandTask, type Taper } from './data/band';
import { ONE } from './data/correlator';
import type { Population, SampleSet } from './data/populations';
import { sharedNumbers, siteRows, type Reach } from './data/sites';
import { planReach, type LinkagePlan } from './plan';
import type { Layer, Scoring } from './scoring';

/** Estimates are shrunk as if this many more samples had shown no linkage. */
const DOUBTING_SAMPLES = 8;

/** Lets rounding fall on the side of the threshold that the exact r² is on, where they are equal. */
const THRESHOLD_TOLERANCE = 3.1e-5;

/** A problem's sites, and their correlations, which are measured when first needed. */
export class Linkage {
  readonly rows: Uint32Array;
  readonly reach: Reach;
  readonly siteOfCandidate: Uint32Array;
  /** Empty under haplotype blocks. */
  readonly populations: readonly Population[];
  private measured?: Scoring;

  constructor(
    private readonly library: Library,
    private readonly plan: Plan,
    private readonly linkagePlan: LinkagePlan,
  ) {
    const rows = (this.rows = siteRows(linkagePlan.weights, plan.candidates));
    this.reach = planReach(library, linkagePlan, rows, plan.settings.blocks ?? [], plan.notes);
    this.populations = linkagePlan.source?.populations ?? [];
    let site = 0;
    this.siteOfCandidate = plan.candidates.map((row) => {
      while (rows[site] < row) site++;
      return site;
    });
  }

  /** Measures on this thread, unless `prepare` came first. */
  get scoring(): Scoring {
    if (this.measured) return this.measured;
    const work = this.populations.map((each) => this.bandWork(each.design, this.taperOf(each)));
    for (const { tasks } of work) tasks.forEach(bandTask);
    return (this.measured = this.scoringOf(work.map(({ band }) => band)));
  }

  async prepare(runTask: TaskRunner): Promise<void> {
    const bands = this.populations.map((each) =>
      this.measure(each.design, this.taperOf(each), runTask),
    );
    this.measured = this.scoringOf(await Promise.all(bands));
  }

  async measure(samples: SampleSet, taper: Taper | null, runTask: TaskRunner): Promise<Int16Array> {
    const { band, tasks } = this.bandWork(samples, taper);
    // Starting threads takes longer than one task does.
    if (tasks.length === 1) bandTask(tasks[0]);
    else await Promise.all(tasks.map((task) => runTask('linkageBand', task)));
    return band;
  }

  /** A regression on many markers would fit the noise in far and weak correlations. */
  taperOf({ design }: Population): Taper | null {
    const { source, resolved } = this.linkagePlan;
    if (!source || resolved.linkageScore !== 'multimarker') return null;
    return {
      position: this.bySite((row) => this.library.position[row]),
      window: source.window,
      peak: design.count / (design.count + DOUBTING_SAMPLES),
    };
  }

  sitesOf(selection: Selection): Uint32Array {
    return selection.map((candidate) => this.siteOfCandidate[candidate]);
  }

  private bySite(valueOf: (row: number, site: number) => number): Float64Array {
    const values = sharedNumbers(this.rows.length);
    this.rows.forEach((row, site) => (values[site] = valueOf(row, site)));
    return values;
  }

  private emptyBand(): Int16Array {
    return new Int16Array(sharedMemory(2 * this.reach.pairCount));
  }

  private bandWork(
    samples: SampleSet,
    taper: Taper | null,
  ): { band: Int16Array; tasks: BandTask[] } {
    const {
      rows,
      reach,
      library: { genotypes },
    } = this;
    const band = this.emptyBand();
    return {
      band,
      tasks: genotypes ? bandTasks({ genotypes, samples, rows, reach, taper, band }) : [],
    };
  }

  /** A marker that does not vary in a population is no target there. */
  private layerOf(band: Int16Array, share: number, name: string | null): Layer {
    const { origin } = this.reach;
    const weight = this.bySite((row, site) =>
      band[origin[site] + site] ? this.linkagePlan.weights[row] : 0,
    );
    const total = weight.reduce((sum, each) => sum + each, 0);
    if (total === 0) {
      throw new InputError(
        `No target marker varies among the samples${name === null ? '' : ` of population ${name}`}, so there is no linkage to cover. Loosen the filters, or use the distance model.`,
      );
    }
    for (let site = 0; site < weight.length; site++) weight[site] *= share / total;
    return { band, weight, share };
  }

  private scoringOf(bands: Int16Array[]): Scoring {
    const { library, populations, reach } = this;
    const { settings } = this.plan;
    const { tagThreshold, redundancy } = settings;
    const totalWeight = populations.reduce((sum, { weight }) => sum + weight, 0);
    return {
      score: this.linkagePlan.resolved.linkageScore,
      threshold: Math.max(1e-9, tagThreshold - THRESHOLD_TOLERANCE),
      redundancy,
      reach,
      quality: this.bySite((row) => markerQuality(library, settings, row) || 0),
      layers: this.linkagePlan.source
        ? populations.map(({ weight, name }, i) =>
            this.layerOf(bands[i], weight / totalWeight, name),
          )
        : [this.layerOf(this.emptyBand().fill(ONE), 1, null)],
    };
  }
}

export function linkageOf({ linkage }: Problem): Linkage {
  if (!linkage) throw new Error('The problem was not built for the linkage model.');
  return linkage;
}
