import { writeFileSync } from 'node:fs';
import { MARKER_GAP, simulateGenotypes } from '../linkage/simulate';
import { measure, SNPFRONT } from '../programs';
import { megabytes, ratio, seconds, type BenchContext, type Figure, type Suite } from '../suite';

const SAMPLES = 1000;
const NEIGHBOURS = 2000;
const THREADS = ['--threads', '2'];

/** Scoring a panel of one marker computes every r² in the window, and little else. */
function correlationTime({ scratch, quick }: BenchContext, missing: number): Figure {
  const markers = quick ? 10_000 : 50_000;
  const set = simulateGenotypes(scratch(`pairs-${missing}`), {
    markers,
    samples: SAMPLES,
    missing,
  });
  const window = NEIGHBOURS * MARKER_GAP;
  writeFileSync(scratch('one.txt'), 'rs0\n');
  const ours = measure([
    ...SNPFRONT,
    'evaluate',
    `${set}.bim`,
    '--panel',
    scratch('one.txt'),
    '--model',
    'linkage',
    '--window',
    String(window),
    '--min-maf',
    '0',
    ...THREADS,
  ]);
  // The high threshold keeps PLINK's time from going into its output.
  const flags = `--r2 --ld-window ${NEIGHBOURS + 1} --ld-window-kb ${window / 1000} --ld-window-r2 0.99`;
  const plink = measure([
    'plink1.9',
    '--bfile',
    set,
    ...flags.split(' '),
    ...THREADS,
    '--out',
    set,
  ]);
  const share = ours.seconds / plink.seconds;
  return {
    name: `r² of ${markers} markers with the next ${NEIGHBOURS}, ${SAMPLES} samples, ${100 * missing}% missing, 2 threads, whole process`,
    measured: `${seconds(ours.seconds)}; plink1.9 --r2 ${seconds(plink.seconds)}; ${ratio(share)}`,
    target: { text: 'within 2×', met: share <= 2 },
  };
}

function wholeRun({ scratch, quick }: BenchContext): Figure {
  const markers = quick ? 50_000 : 500_000;
  const set = simulateGenotypes(scratch('genome'), { markers, samples: SAMPLES });
  const ours = measure([
    ...SNPFRONT,
    'optimize',
    `${set}.bim`,
    '--front-out',
    scratch('front.csv'),
  ]);
  const window = /--window (\d+)/.exec(ours.stdout)?.[1];
  const plink = measure([
    'plink1.9',
    '--bfile',
    set,
    '--indep-pairwise',
    `${Math.ceil(Number(window) / 1000)}kb`,
    '1',
    '0.8',
    '--out',
    set,
  ]);
  return {
    name: `${markers} markers × ${SAMPLES} samples, file to front (window ${window})`,
    measured: `${seconds(ours.seconds)}, ${megabytes(ours.peakMegabytes)}; one panel by plink --indep-pairwise ${seconds(plink.seconds)}`,
    target: { text: '180 s and 4,000 MB', met: ours.seconds <= 180 && ours.peakMegabytes < 4000 },
  };
}

export const linkageSpeed: Suite = {
  name: 'linkage-speed',
  title: 'The linkage model on simulated genotypes',
  async *run(context) {
    yield correlationTime(context, 0);
    yield correlationTime(context, 0.02);
    yield wholeRun(context);
  },
};
