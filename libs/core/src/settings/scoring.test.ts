import { expect, test } from 'vitest';
import { evaluate } from '../evaluate';
import { buildLibrary } from '../library/library-builder';
import type { SettingsInput } from './settings';
import { scoringDifferences } from './scoring';

const library = buildLibrary(
  [0.01, 0.3, 0.1, 0.4, 0.02].map((maf, i) => ({
    id: `m${i}`,
    contig: '1',
    position: 100 * (i + 1),
    maf,
  })),
);
const scored = (settings: SettingsInput) =>
  evaluate(library, { radius: 150, ...settings }, ['m1', 'm2']);

test.each([
  [{ minMaf: 0.2 }, []],
  [{ seed: 9, minSpacing: 10 }, []],
  [{ radius: 90 }, ['radius']],
  [{ quality: 'maf' }, ['quality']],
  [{ regions: ['1:150-350'] }, ['regions']],
])('%j is named exactly when it changes the score', (change, names) => {
  const [plain, changed] = [scored({}), scored(change)];
  expect(scoringDifferences(plain.settings, changed.settings)).toEqual(names);
  expect(plain.panel.coverage === changed.panel.coverage).toBe(names.length === 0);
});
