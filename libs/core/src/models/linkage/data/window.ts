import type { Genotypes } from '../../../library/genotypes';
import { contigOfRow, type Library } from '../../../library/library';
import { Random } from '../../../util/random';
import { squared } from './band';
import { loadCorrelator } from './correlator';
import type { Population } from './populations';
import { windowReach } from './sites';

const ANCHORS = 600;
const BINS_PER_DOUBLING = 2;
const FEWEST_PAIRS_IN_BIN = 30;

/** The window ends where this share is left of the linkage between close neighbours. */
const SHARE_LEFT = 0.03;

/** However fast linkage decays, a sparse map needs some markers in each window. */
const FEWEST_NEIGHBOURS = 20;

/** Time and memory bound the window: in neighbours for each site, and in pairs (2 bytes each). */
const MOST_NEIGHBOURS = 2000;
const MOST_PAIRS = 150e6;

class Mean {
  count = 0;
  private sum = 0;

  get value(): number {
    return this.count > 0 ? this.sum / this.count : 0;
  }

  add(value: number): void {
    this.count++;
    this.sum += value;
  }
}

/** Mean r² in bins of log distance, and between sites drawn at random: chance and kinship. */
function sampleDecay(
  library: Library,
  genotypes: Genotypes,
  rows: Uint32Array,
  populations: readonly Population[],
) {
  const bins = Array.from({ length: 54 * BINS_PER_DOUBLING }, () => new Mean());
  const [adjacent, background] = [new Mean(), new Mean()];
  const random = new Random(1);
  for (let i = 0; i < ANCHORS; i++) {
    const anchor = Math.floor((i * rows.length) / ANCHORS);
    const { endRow } = contigOfRow(library, rows[anchor]);
    const near = [rows[anchor]];
    for (
      let step = 1;
      rows[anchor + step] < endRow;
      step = Math.ceil(step * (1.1 + 0.2 * random.next()))
    ) {
      near.push(rows[anchor + step]);
    }
    const far = Array.from({ length: 8 }, () => rows[random.below(rows.length)]);
    const loaded = Uint32Array.from([...near, ...far.filter((row) => row !== near[0])]);
    const { mask } = populations[i % populations.length].design;
    const values = loadCorrelator(genotypes, mask, loaded)(0, loaded.length);
    if (values[0] === 0) continue;
    if (near.length > 1) adjacent.add(squared(values[1]));
    for (let j = 1; j < loaded.length; j++) {
      const distance = library.position[loaded[j]] - library.position[near[0]];
      const mean =
        j < near.length
          ? bins[Math.floor(BINS_PER_DOUBLING * Math.log2(distance + 1))]
          : background;
      mean.add(squared(values[j]));
    }
  }
  return { bins, adjacent: adjacent.value, background: background.value };
}

function decayDistance({ bins, adjacent, background }: ReturnType<typeof sampleDecay>): number {
  const floor = background + SHARE_LEFT * (adjacent - background);
  const faded = bins.findIndex(
    ({ count, value }) => count >= FEWEST_PAIRS_IN_BIN && value <= floor,
  );
  const bin = faded >= 0 ? faded : bins.findLastIndex(({ count }) => count > 0);
  return 2 ** ((bin + 1) / BINS_PER_DOUBLING);
}

const twoDigits = (bases: number) => Math.max(1, Math.round(Number(bases.toPrecision(2))));

/** How far linkage reaches in these genotypes, and the window that time and memory allow for it. */
export function deriveWindow(
  library: Library,
  genotypes: Genotypes,
  rows: Uint32Array,
  populations: readonly Population[],
): { wanted: number; window: number } {
  const pairsAt = (window: number) => windowReach(library, rows, window).pairCount;
  let wanted = twoDigits(decayDistance(sampleDecay(library, genotypes, rows, populations)));
  const enough = Math.min(FEWEST_NEIGHBOURS * rows.length, pairsAt(Infinity));
  while (pairsAt(wanted) < enough) wanted = twoDigits(1 + wanted * 1.25);

  const most = Math.min(MOST_NEIGHBOURS * rows.length, MOST_PAIRS / populations.length);
  let window = wanted;
  while (window > 10 && pairsAt(window) > most) window = twoDigits(window * 0.85);
  return { wanted, window };
}
