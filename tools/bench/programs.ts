import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const SNPFRONT = [
  process.execPath,
  fileURLToPath(new URL('../../dist/snpfront.js', import.meta.url)),
];

export interface Measured {
  seconds: number;
  peakMegabytes: number;
  stdout: string;
}

/** Runs a program to its end under GNU time. Throws if it fails or is not installed. */
export function measure(command: readonly string[]): Measured {
  const started = performance.now();
  const { error, status, stdout, stderr } = spawnSync('time', ['-f', '%M', ...command], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - started) / 1000;
  if (error || status !== 0)
    throw new Error(`${command.join(' ')} failed: ${error?.message ?? stderr}`);
  return { seconds, peakMegabytes: Number(stderr.trim().split('\n').at(-1)) / 1024, stdout };
}

/** The run of median time. */
export function measureMedian(command: readonly string[], runs = 3): Measured {
  const all = Array.from({ length: runs }, () => measure(command));
  return all.sort((first, second) => first.seconds - second.seconds)[runs >> 1];
}

/** The baseline of the speed targets: one pass of `vcftools --thin` that writes the sites it keeps. */
export function vcftoolsThin(vcf: string, distance: number, out: string): string[] {
  return ['vcftools', '--vcf', vcf, '--thin', String(distance), '--recode', '--out', out];
}
