import { isDeepStrictEqual } from 'node:util';
import { fileAt, readLibrary } from '@snpfront/formats';
import { optimizeOnThreads } from '@snpfront/threads';
import { timed } from '../paper/run-until';
import { measure, measureMedian, SNPFRONT, vcftoolsThin } from '../programs';
import { simulatedSites } from '../simulate';
import { megabytes, ratio, seconds, type Suite } from '../suite';

const RADIUS = 60_000;

const optimizeCommand = (path: string, ...options: string[]) => [
  ...SNPFRONT,
  'optimize',
  path,
  ...options,
];

/** From opening the file to the first generation, in this process. */
async function secondsToFirstFront(path: string): Promise<number> {
  const stop = new AbortController();
  const started = performance.now();
  const { library } = await readLibrary(fileAt(path));
  const onGeneration = () => stop.abort((performance.now() - started) / 1000);
  await optimizeOnThreads(library, { radius: RADIUS }, { signal: stop.signal, onGeneration }).catch(
    (error: unknown) => {
      if (error !== stop.signal.reason) throw error;
    },
  );
  return Number(stop.signal.reason);
}

export const scale: Suite = {
  name: 'scale',
  title: 'Speed of the distance model',
  async *run(context) {
    const cattle = measureMedian(optimizeCommand(context.data('cattle/bov80K.csv')));
    yield {
      name: 'Cattle 80K, whole process',
      measured: `${seconds(cattle.seconds)}, ${megabytes(cattle.peakMegabytes)}`,
      target: { text: 'about 3 s', met: cattle.seconds <= 3.3 },
    };

    const count = context.quick ? 1e5 : 1e6;
    const label = (markers: number) => `${markers.toLocaleString('en-US')} markers, VCF to front`;
    const vcf = simulatedSites(context, count);
    const thin = measureMedian(vcftoolsThin(vcf, RADIUS, context.scratch('thinned')));
    const run = measure(optimizeCommand(vcf, '--radius', `${RADIUS}`, '--json'));
    const { front } = JSON.parse(run.stdout) as { front: unknown[] };
    yield {
      name: label(count),
      measured: `${seconds(run.seconds)}, ${ratio(run.seconds / thin.seconds)} vcftools --thin (${seconds(thin.seconds)}); ${megabytes(run.peakMegabytes)}; ${front.length} points`,
      target: {
        text: '60×; 1 GB',
        met: run.seconds <= 60 * thin.seconds && run.peakMegabytes < 1000,
      },
    };
    const first = await secondsToFirstFront(vcf);
    yield {
      name: 'The same, to the first front',
      measured: `${seconds(first)}, ${ratio(first / thin.seconds)} vcftools --thin`,
      target: { text: '12×', met: first <= 12 * thin.seconds },
    };

    const large = measure(
      optimizeCommand(simulatedSites(context, 10 * count), '--radius', `${RADIUS}`, '--json'),
    );
    yield {
      name: label(10 * count),
      measured: `${seconds(large.seconds)}, ${ratio(large.seconds / run.seconds)} a tenth as many; ${megabytes(large.peakMegabytes)}`,
      target: {
        text: '12×; 4 GB',
        met: large.seconds <= 12 * run.seconds && large.peakMegabytes < 4000,
      },
    };

    const { library } = await readLibrary(fileAt(vcf));
    const one = await timed(() => optimizeOnThreads(library, { radius: RADIUS }, { threads: 1 }));
    const two = await timed(() => optimizeOnThreads(library, { radius: RADIUS }, { threads: 2 }));
    const identical = isDeepStrictEqual(one.result, two.result);
    yield {
      name: `Solving ${count.toLocaleString('en-US')} markers, 2 threads against 1`,
      measured: `${seconds(two.seconds)} against ${seconds(one.seconds)}, ${ratio(one.seconds / two.seconds)}; ${identical ? 'identical' : 'different'} output`,
      target: { text: '1.6×; identical', met: identical && one.seconds >= 1.6 * two.seconds },
    };
  },
};
