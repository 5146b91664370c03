import { reportLinkageOnThreads } from '@snpfront/threads';
import { libraryAt } from '../linkage/cohort';
import { MARKER_GAP, simulateGenotypes } from '../linkage/simulate';
import { measure, SNPFRONT } from '../programs';
import { megabytes, ratio, seconds, type BenchContext, type Figure, type Suite } from '../suite';

const SAMPLES = 1000;
const NEIGHBOURS = 2000;
const THREADS = 2;

/** A report on a panel of one marker computes every r² in the window, and little else. */
async function correlationTime({ scratch, quick }: BenchContext, missing: number): Promise<Figure> {
  const markers = quick ? 10_000 : 100_000;
  const set = simulateGenotypes(scratch(`pairs-${missing}`), {
    markers,
    samples: SAMPLES,
    missing,
  });
  const window = NEIGHBOURS * MARKER_GAP;
  const started = performance.now();
  const settings = { linkageScore: 'pairwise', window, minMaf: 0 } as const;
  const library = await libraryAt(`${set}.bim`);
  await reportLinkageOnThreads(library, settings, Uint32Array.of(0), { threads: THREADS });
  const ours = (performance.now() - started) / 1000;
  // The high threshold keeps PLINK's time from going into its output.
  const flags = `--r2 --ld-window ${NEIGHBOURS + 1} --ld-window-kb ${window / 1000} --ld-window-r2 0.99`;
  const plink = measure([
    'plink1.9',
    '--bfile',
    set,
    ...flags.split(' '),
    '--threads',
    String(THREADS),
    '--out',
    set,
  ]);
  const share = ours / plink.seconds;
  return {
    name: `r² of ${markers} markers with the next ${NEIGHBOURS}, ${SAMPLES} samples, ${100 * missing}% missing, ${THREADS} threads, from the file`,
    measured: `${seconds(ours)}; plink1.9 --r2 ${seconds(plink.seconds)}; ${ratio(share)}`,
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
    yield await correlationTime(context, 0);
    yield await correlationTime(context, 0.02);
    yield wholeRun(context);
  },
};
