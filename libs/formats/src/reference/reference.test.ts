import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomAccess } from '../../test/exports';
import { fileOf } from '../../test/files';
import { indexFasta, readFastaIndex } from './fasta-index';
import { openReference } from './reference';

test('any stretch is that of the plain sequence, at any line width and line end', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.stringMatching(/^[ACGTacgtN]{1,40}$/), { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 12 }),
      fc.constantFrom('\n', '\r\n'),
      fc.boolean(),
      fc.integer({ min: -3, max: 12 }),
      fc.nat(30),
      async (sequences, width, lineEnd, hasLastBreak, from, length) => {
        const lines = sequences.flatMap((bases, i) => [
          `>chr${i + 1} remark`,
          ...bases.match(new RegExp(`.{1,${width}}`, 'g')),
        ]);
        const reference = await openReference(
          randomAccess(lines.join(lineEnd) + (hasLastBreak ? lineEnd : '')),
        );
        for (const [i, bases] of sequences.entries()) {
          const expected = bases.slice(Math.max(0, from - 1), Math.max(0, from + length));
          expect(await reference.bases(`${i + 1}`, from, from + length)).toBe(
            expected.toUpperCase(),
          );
        }
      },
    ),
    { seed: 1, numRuns: 200 },
  ));

test('the index is that of a .fai, with which only a little of the file is read', async () => {
  const text = `>a\n${'ACGTACGTAC\n'.repeat(500_000)}>b\nTTGA\n`;
  const index = await readFastaIndex(fileOf('a\t5000000\t3\t10\t11\nb\t4\t5500006\t4\t5\n'));
  expect(await indexFasta(randomAccess(text))).toEqual(index);
  const file = randomAccess(text);
  expect(await (await openReference(file, index)).bases('a', 4_000_009, 4_000_012)).toBe('ACAC');
  expect(file.bytesRead).toBeLessThan(100);
});

test("another file's index is noticed", async () => {
  const index = await indexFasta(randomAccess('>a\nACGTACGT\n'));
  const reference = await openReference(randomAccess('>a remark\nACGTACGT\n'), index);
  await expect(reference.bases('a', 2, 4)).rejects.toThrow(/does not fit its index/);
});

test.each([
  [gzipSync('>a\nACGT\n'), /packed with gzip.*gunzip/],
  ['ACGT\n', /not FASTA/],
  ['>a\nACGT\nAC\nACGT\n', /line 4: the lines of "a" differ/],
])('a reference that cannot be indexed says why: %#', (content, message) =>
  expect(openReference(randomAccess(content))).rejects.toThrow(message),
);
