import { expect, test } from 'vitest';
import { scoreInWords } from './words';

test.each([
  [null, '3,000 markers, coverage 50.0%'],
  [0.5, '3,000 markers, coverage 50.0%, the best possible under this model'],
  [
    0.50006,
    '3,000 markers, coverage 50.0%, at most 0.02% below the best possible under this model',
  ],
  [0.625, '3,000 markers, coverage 50.0%, at most 20% below the best possible under this model'],
])('a ceiling of %s never promises more than was proved', (upperBound, words) => {
  expect(scoreInWords({ markerCount: 3000, cost: 3000, coverage: 0.5, upperBound })).toBe(words);
});
