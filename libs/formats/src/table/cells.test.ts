import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitCells } from './cells';

test('cells come back as csv-stringify was given them', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab",;\t\n é') }).map((text) => text.trim());
  const row = fc.array(cell, { minLength: 2 });
  const property = fc.property(
    row,
    fc.constantFrom(...',;\t'),
    fc.boolean(),
    (cells, delimiter, quoted) => {
      const text = stringify([cells], { delimiter, quoted, eof: false });
      expect(splitCells(text, delimiter)).toEqual(cells);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
