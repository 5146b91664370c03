import type { Problem } from '../../problem/problem';

/** Cuts the range of the candidates' qualities into equal classes. Class 0 is the best. */
export function qualityClassifier({ loci, settings }: Problem): (quality: number) => number {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const { quality } of loci) {
    for (let i = 0; i < quality.length; i++) {
      if (quality[i] < lowest) lowest = quality[i];
      if (quality[i] > highest) highest = quality[i];
    }
  }
  const classes = settings.qualityClasses;
  const width = (highest - lowest) / classes || 1;
  return (quality) => Math.min(classes - 1, Math.floor((highest - quality) / width));
}
