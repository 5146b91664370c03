import type { Genotypes } from '../../../library/genotypes';
import { loadCorrelator, ONE } from './correlator';
import type { SampleSet } from './populations';
import type { Reach } from './sites';

/** Correlations between distinct sites are multiplied by `peak`, falling to 0 at the window. */
export interface Taper {
  position: Float64Array;
  window: number;
  peak: number;
}

/** Its arrays lie in shared memory, so a thread gets them without a copy and fills the band in place. */
export interface BandTask {
  genotypes: Genotypes;
  samples: SampleSet;
  rows: Uint32Array;
  reach: Reach;
  taper: Taper | null;
  band: Int16Array;
  from: number;
  to: number;
}

/** Fills in every pair whose first site is in `from .. to`. A site that does not vary has 0 with itself. */
export function bandTask({
  genotypes,
  samples,
  rows,
  reach,
  taper,
  band,
  from,
  to,
}: BandTask): void {
  const { end, origin } = reach;
  const correlate = loadCorrelator(genotypes, samples.mask, rows.subarray(from, end[to - 1]));
  for (let site = from; site < to; site++) {
    const count = end[site] - site;
    const values = correlate(site - from, count);
    if (taper) {
      const { position, peak } = taper;
      const [here, slope] = [position[site], peak / taper.window];
      for (let i = 1; i < count; i++) values[i] *= peak - slope * (position[site + i] - here);
    }
    band.set(values.subarray(0, count), origin[site] + site);
    const inTile = (site - from) % TILE;
    if (inTile === TILE - 1 || site + 1 === to) mirror(reach, band, site - inTile, site + 1);
  }
}

const TILE = 32;

/** Copies the pairs of sites `from .. to` to their later sites. One site at a time would miss the cache at each. */
function mirror({ first, end, origin }: Reach, band: Int16Array, from: number, to: number): void {
  for (let later = from + 1; later < end[to - 1]; later++) {
    const row = origin[later];
    const stop = Math.min(to, later);
    for (let site = Math.max(from, first[later]); site < stop; site++)
      band[row + site] = band[origin[site] + later];
  }
}

/** About a fifth of a second of work. */
const WORDS_PER_TASK = 2 ** 27;
const MOST_WORDS_LOADED = 2 ** 22;

export function bandTasks(whole: Omit<BandTask, 'from' | 'to'>): BandTask[] {
  const { end } = whole.reach;
  const width = whole.samples.mask.length + 8;
  const tasks: BandTask[] = [];
  for (let site = 0, from = 0, words = 0; site < end.length; site++) {
    words += (end[site] - site) * width;
    const isFull = words >= WORDS_PER_TASK || (site - from) * width >= MOST_WORDS_LOADED;
    if (!isFull && site + 1 < end.length) continue;
    tasks.push({ ...whole, from, to: site + 1 });
    [from, words] = [site + 1, 0];
  }
  return tasks;
}

export function squared(correlation: number): number {
  return correlation * correlation * (1 / (ONE * ONE));
}
