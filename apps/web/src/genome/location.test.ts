import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Genome } from './genome';
import { confined, findNearby, findStretch, formatStretch } from './location';

const genome = new Genome({
  contigs: [
    ['1', 2],
    ['6', 3],
    ['HLA-A*01:01', 2],
    ['big', 2],
  ],
  genes: [
    ['MOG', 'chr6', 29_624_758, 29_640_149],
    ['Lost', 'chr9', 1, 2],
  ],
  position: Float64Array.of(1, 3e6, 29e6, 29.65e6, 33e6, 5, 900, 1, 6e9),
  quality: new Uint8Array(9),
  maf: new Uint8Array(9),
});
const found = (text: string) => {
  const stretch = findStretch(genome, text);
  return stretch && formatStretch(genome, stretch);
};

test.each([
  ['chr6:29,600,000-29,700,000', '6:29,600,000-29,700,000'],
  [' 6: 29.6Mb - 29.7Mb ', '6:29,600,000-29,700,000'],
  ['6:29600000..29700000', '6:29,600,000-29,700,000'],
  ['Chr1:1.5Mb', '1:1,500,000-1,500,000'],
  ['1:2Mb..6:30Mb', '1:2,000,000..6:30,000,000'],
  ['big:5e9-5.5Gb', 'big:5,000,000,000-5,500,000,000'],
  ['HLA-A*01:01:10-20', 'HLA-A*01:01:10-20'],
  ['HLA-A*01:01', 'HLA-A*01:01:1-1,000'],
  ['mog', '6:29,624,758-29,640,149'],
  ['Lost', null],
  ['rs123', null],
  ['9:1-2', null],
  ['6:30Mb-29Mb', null],
  ['6:30Mb..1:2Mb', null],
])('%s is %s', (text, expected) => expect(found(text)).toBe(expected));

test('a bare position lies on the contig in view', () => {
  const [first, sixth] = genome.contigs;
  expect(formatStretch(genome, findNearby(genome, first, '1.5Mb'))).toBe('1:1,500,000-1,500,000');
  expect(formatStretch(genome, findNearby(genome, sixth, '30Mb-31Mb'))).toBe(
    '6:30,000,000-31,000,000',
  );
  expect(() => findNearby(genome, sixth, '1.5Mb')).toThrow('only from 29,000,000 to 33,000,000');
  expect(findNearby(genome, first, 'nothing')).toBeNull();
});

test('any view comes back from its text', () => {
  const edges = genome.contigs.map(({ start }) => start);
  const place = fc.oneof(fc.integer({ min: 0, max: 8e6 }), fc.constantFrom(...edges));
  fc.assert(
    fc.property(place, place, (one, other) => {
      fc.pre(one !== other);
      const view = { start: Math.min(one, other), end: Math.max(one, other) };
      expect(findStretch(genome, formatStretch(genome, view))).toEqual(view);
    }),
    { seed: 1 },
  );
});

test('a view stops at the ends with its width kept', () => {
  const { end } = genome.whole;
  expect(confined(genome, { start: -500, end: 500 })).toEqual({ start: 0, end: 1000 });
  expect(confined(genome, { start: end, end: end + 100 })).toEqual({ start: end - 100, end });
  expect(confined(genome, { start: -end, end: 3 * end })).toEqual(genome.whole);
});
