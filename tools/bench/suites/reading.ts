import { measureMedian, SNPFRONT, vcftoolsThin, type Measured } from '../programs';
import { simulatedSites } from '../simulate';
import { megabytes, ratio, seconds, type Suite } from '../suite';

const MOST_TIMES_VCFTOOLS = 3;
/** Ten times the sites may take this many times as much, which allows for noise. */
const MOST_GROWTH = 12;

function timeReading(vcf: string, sites: number, runs: number): Measured {
  const measured = measureMedian([...SNPFRONT, 'inspect', vcf, '--json'], runs);
  const { markers } = JSON.parse(measured.stdout) as { markers: number };
  if (markers !== sites) throw new Error(`${vcf} has ${sites} sites, but ${markers} were read.`);
  return measured;
}

export const reading: Suite = {
  name: 'reading',
  title: 'Reading a VCF',
  async *run(context) {
    const [few, many] = context.quick ? [1e5, 1e6] : [1e6, 1e7];
    const label = (sites: number) => `${sites.toLocaleString('en-US')} sites`;
    const vcf = simulatedSites(context, few);
    const small = timeReading(vcf, few, 3);
    const baseline = measureMedian(vcftoolsThin(vcf, 100_000, context.scratch('thinned')));
    const slowdown = small.seconds / baseline.seconds;
    yield {
      name: `${label(few)}, whole process`,
      measured: `${seconds(small.seconds)}; vcftools --thin ${seconds(baseline.seconds)}; ${ratio(slowdown)}`,
      target: { text: `at most ${MOST_TIMES_VCFTOOLS}×`, met: slowdown <= MOST_TIMES_VCFTOOLS },
    };

    const large = timeReading(simulatedSites(context, many), many, 1);
    for (const [name, figure, format] of [
      ['time', 'seconds', seconds],
      ['peak memory', 'peakMegabytes', megabytes],
    ] as const) {
      const growth = large[figure] / small[figure];
      yield {
        name: `${label(many)}, ${name}`,
        measured: `${format(large[figure])}; ${label(few)} ${format(small[figure])}; ${ratio(growth)}`,
        target: { text: `linear: at most ${MOST_GROWTH}×`, met: growth <= MOST_GROWTH },
      };
    }
  },
};
