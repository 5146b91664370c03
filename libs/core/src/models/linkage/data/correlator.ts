import { KERNEL } from '../../../generated/kernel';
import { bitCount, type Genotypes } from '../../../library/genotypes';
import { lazy } from '../../../util/lazy';

/** A correlation of 1 in 16 bits. Rounding to these moves r² by at most 3.1e-5. */
export const ONE = 32767;

/** The kernel's counters overflow past this. */
export const MOST_SAMPLES = 524_160;

/** Among a handful of samples any two markers may agree by chance, so such a pair counts as unlinked. */
const FEWEST_SHARED_CALLS = 10;

const SUMMARY_WORDS = 8;
const PAGE_BYTES = 65_536;

// Node has WebAssembly, but TypeScript declares it only for browsers.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

interface Kernel {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  configure(planes: number, bytes: number, diploid: boolean, samples: number, fewest: number): void;
  summarise(record: number): void;
  correlate(record: number, count: number, out: number): void;
}

const loadKernel = lazy(() => new WebAssembly.Instance(new WebAssembly.Module(KERNEL)).exports);

function isDiploid({ planes, words }: Genotypes, width: number, rows: Uint32Array): boolean {
  if (planes !== 3) return false;
  for (const row of rows) {
    const ones = (3 * row + 1) * width;
    for (let i = ones; i < ones + width; i++) if (words[i] & words[i + width]) return false;
  }
  return true;
}

/**
 * Loads library rows into the kernel, for the samples in the mask. The function returned gives the
 * correlations of `rows[index]` with `count` rows from itself on. It serves until the next load,
 * and each result until the next call.
 */
export function loadCorrelator(
  genotypes: Genotypes,
  mask: Uint32Array,
  rows: Uint32Array,
): (index: number, count: number) => Int16Array {
  const kernel = loadKernel();
  const { planes, words } = genotypes;
  const width = mask.length;
  const padded = 4 * Math.ceil(width / 4);
  const recordWords = SUMMARY_WORDS + planes * padded;
  const out = 4 * recordWords * rows.length;
  const lacking = out + 2 * rows.length - kernel.memory.buffer.byteLength;
  if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / PAGE_BYTES));

  const diploid = isDiploid(genotypes, width, rows);
  const samples = mask.reduce((sum, word) => sum + bitCount(word), 0);
  kernel.configure(
    planes,
    4 * padded,
    diploid,
    samples,
    Math.min(FEWEST_SHARED_CALLS, samples / 2),
  );
  const records = new Uint32Array(kernel.memory.buffer, 0, out / 4).fill(0);
  rows.forEach((row, index) => {
    const called = index * recordWords + SUMMARY_WORDS;
    for (let plane = 0; plane < planes; plane++) {
      const [from, to] = [(row * planes + plane) * width, called + plane * padded];
      for (let i = 0; i < width; i++) records[to + i] = words[from + i] & mask[i];
    }
    if (diploid) for (let i = called; i < called + width; i++) records[i + padded] ^= records[i];
    kernel.summarise(4 * index * recordWords);
  });

  const correlations = new Int16Array(kernel.memory.buffer, out, rows.length);
  return (index, count) => {
    kernel.correlate(4 * index * recordWords, count, out);
    return correlations;
  };
}
