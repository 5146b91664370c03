import { buildLibrary, CallPacker, LibraryBuilder, NO_CALL } from '@snpfront/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeFront, encodeFront } from './front';
import { decodeLibrary, encodeLibrary } from './library-columns';
import { decodeRows, encodeRows } from './solution-rows';

const SEEDED = { seed: 1 };
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

// Stored data must stay readable: the literal bytes below may never change.
test('format 1 of rows', () => {
  expect(hex(encodeRows(Uint32Array.of(0, 127, 427)))).toBe('01' + '00' + '7f' + 'ac02');
});

test('format 1 of a front', () => {
  const bytes = encodeFront([{ markerCount: 1, cost: 2, coverage: 0.5, upperBound: 1 }]);
  expect(bytes).toHaveLength(49);
  expect(hex(bytes.subarray(0, 33))).toBe(
    '01' + '000000000000f03f' + '0000000000000040' + '000000000000e03f' + '000000000000f03f',
  );
});

test('format 1 of a library', () => {
  const library = buildLibrary([{ contig: 'X', position: 2, id: 'a', alleles: 'A/G', maf: 0.5 }]);
  const columns = [...encodeLibrary(library)].map(({ column, bytes }) => [column, hex(bytes)]);
  expect(Object.fromEntries(columns)).toMatchObject({
    contigs: '01' + hex(Buffer.from('[{"name":"X","firstRow":0,"endRow":1}]')),
    sampleCount: '0130',
    position: '010000000000000040',
    'id.bytes': '0161',
    'id.offsets': '010000000001000000',
    'alleles.bytes': '01412f47',
    'alleles.offsets': '010000000003000000',
    maf: '01000000000000e03f',
  });
});

test('format 1 of genotypes, which come back in shared memory', () => {
  const [builder, packer] = [new LibraryBuilder(), new CallPacker(4)];
  packer.dosages.set([0, 1, 2, NO_CALL]);
  builder.add({ contig: 'X', position: 2, calls: packer.pack(2) });
  const library = builder.finish([...'abcd']);
  const chunks = [...encodeLibrary(library)];
  expect(Object.fromEntries(chunks.map(({ column, bytes }) => [column, hex(bytes)]))).toMatchObject(
    {
      'genotypes.layout': '01' + hex(Buffer.from('{"samples":["a","b","c","d"],"planes":3}')),
      'genotypes.words': '01' + '07000000' + '02000000' + '04000000',
    },
  );
  const { genotypes } = decodeLibrary(chunks);
  expect(genotypes).toEqual(library.genotypes);
  expect(genotypes.words.buffer).toBeInstanceOf(SharedArrayBuffer);
});

test('a later format is refused, not misread', () => {
  expect(() => decodeRows(Uint8Array.of(2, 0))).toThrow(/newer snpfront/);
  expect(() => decodeFront(Uint8Array.of(2))).toThrow(/newer snpfront/);
});

test('rows come back as they were', () => {
  const rising = fc
    .uniqueArray(fc.integer({ min: 0, max: 2 ** 32 - 1 }))
    .map((rows) => Uint32Array.from(rows).sort());
  fc.assert(
    fc.property(rising, (rows) => void expect(decodeRows(encodeRows(rows))).toEqual(rows)),
    SEEDED,
  );
});

test('a front comes back as it was', () => {
  const value = fc.double({ noNaN: true });
  const point = fc.record(
    {
      markerCount: fc.nat(),
      cost: value,
      coverage: value,
      upperBound: fc.option(value),
      spacingDeviation: value,
      meanQuality: value,
    },
    { requiredKeys: ['markerCount', 'cost', 'coverage', 'upperBound'] },
  );
  fc.assert(
    fc.property(
      fc.array(point),
      (front) => void expect(decodeFront(encodeFront(front))).toEqual(front),
    ),
    SEEDED,
  );
});

test('a library comes back as it was, whatever the size and order of its chunks', () => {
  const share = fc.double({ min: 0, max: 0.5, noNaN: true });
  const marker = fc.record(
    {
      contig: fc.constantFrom('1', 'chrÜ', 'scaffold_9'),
      position: fc.integer({ min: 1, max: 2 ** 53 - 1 }),
      id: fc.string({ unit: 'grapheme' }),
      alleles: fc.constantFrom('A/G', 'C/TT'),
      maf: share,
      quality: share,
      cost: share,
    },
    { requiredKeys: ['contig', 'position'] },
  );
  fc.assert(
    fc.property(
      fc.array(marker, { minLength: 1 }),
      fc.integer({ min: 1, max: 40 }),
      (markers, chunkBytes) => {
        const library = buildLibrary(markers);
        expect(decodeLibrary([...encodeLibrary(library, chunkBytes)].reverse())).toEqual(library);
      },
    ),
    SEEDED,
  );
});
