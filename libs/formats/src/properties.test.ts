import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { buildLibrary, describeMarker, InputError } from '@snpfront/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exported, randomAccess, workbook } from '../test/exports';
import { fileOf, read, vcf } from '../test/files';
import {
  joinTable,
  openReference,
  previewLibrary,
  readContigLengths,
  readGenes,
  readGeneticMap,
  readLibrary,
  readMarkerList,
  readWeights,
} from './index';
import { writePanel } from './writers/write-panel';

const share = (top) => fc.double({ min: 0, max: top, noNaN: true });
const recordsWith = (id) =>
  fc.array(
    fc.record({
      id,
      contig: fc.constantFrom('1', 'chr2', 'ssa29', 'chr3H', 'scaffold_812', 'NC_000006.11'),
      position: fc.oneof(
        fc.integer({ min: 1, max: 5 }),
        fc.maxSafeNat().map((n) => n || 1),
      ),
      alleles: fc.constantFrom('', 'A/G', 'C/T/G', 'AT/A', 'A/<DEL>'),
      maf: fc.oneof(share(0.5), fc.constant(NaN)),
      quality: share(1),
      cost: share(1e6),
    }),
    { minLength: 1, maxLength: 12 },
  );
const anyId = fc
  .string({ unit: fc.constantFrom(...`rs1é漢=+@'",;# \t\n<>`) })
  .map((id) => id.trim());
const plainId = fc.stringMatching(/^(rs\d{1,9})?$/);

function markersOf(records) {
  const library = buildLibrary(records);
  return records.map((_, row) => describeMarker(library, { quality: 'column' }, row));
}
const check = (property, numRuns = 150) => fc.assert(property, { seed: 1, numRuns });
const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();

test.each(['csv', 'tsv'])('a panel written as %s reads back exactly', (format) =>
  check(
    fc.asyncProperty(recordsWith(anyId), async (records) => {
      const markers = markersOf(records);
      const { rows } = await read(await buffer(writePanel(format, markers)));
      expect(sorted(rows)).toEqual(sorted(markers));
    }),
  ),
);

test('a panel written as VCF reads back with the same ids, places, alleles and MAFs', () =>
  check(
    fc.asyncProperty(recordsWith(plainId), async (records) => {
      const markers = markersOf(records).map((marker) => ({ ...marker, quality: 0, cost: 1 }));
      const { rows } = await read(await buffer(writePanel('vcf', markers)));
      expect(sorted(rows)).toEqual(sorted(markers));
    }),
  ));

test('a panel written as BED lists the same bases', () =>
  check(
    fc.asyncProperty(recordsWith(plainId), async (records) => {
      const markers = markersOf(records);
      const entries = await readMarkerList(fileOf(await buffer(writePanel('bed', markers))));
      expect(entries).toEqual(
        markers.map(({ contig, position }) => `${contig}:${position}-${position}`),
      );
    }),
  ));

test('a panel written as xlsx reads back exactly', () =>
  check(
    fc.asyncProperty(
      recordsWith(anyId.map((id) => id.replace(/[\t\n]/g, ' '))),
      async (records) => {
        const bytes = await exported('xlsx', buildLibrary(records), {
          settings: { quality: 'column' },
        });
        expect(sorted((await read(bytes)).rows)).toEqual(sorted(markersOf(records)));
      },
    ),
    60,
  ));

const gffRow = ({ id, contig, position }) =>
  `${contig}\t.\tSNP\t${position}\t${position}\t.\t+\t.\tID=${encodeURIComponent(id)}\n`;

test.each([
  ['BED', (markers) => buffer(writePanel('bed', markers))],
  ['GFF3', (markers) => markers.map(gffRow).join('')],
])('markers written as %s read back with the same ids and places', (_, write) =>
  check(
    fc.asyncProperty(recordsWith(plainId), async (records) => {
      const markers = markersOf(records);
      const { places } = await read(await write(markers));
      expect(places.toSorted()).toEqual(
        markers.map(({ id, contig, position }) => `${id} ${contig}:${position}`).sort(),
      );
    }),
  ),
);

test('the order of rows does not change the library', () =>
  check(
    fc.asyncProperty(recordsWith(fc.constantFrom('a', 'b')), async (records) => {
      const markers = markersOf(records);
      const [forward, backward] = await Promise.all(
        [markers, markers.toReversed()].map(async (rows) =>
          read(await buffer(writePanel('csv', rows))),
        ),
      );
      expect(backward.library).toEqual(forward.library);
    }),
  ));

const VCF = vcf(
  ['1 5 a A G . . AC=1;AN=4 GT:DP 0/1:3 ./.:0', '2 7 . C T,G . . FREQ=x:0.5,.,0.5 GT . .'],
  2,
);
const SET = {
  's.bim': '1 a 0 5 A G\n1 b 0 7 C T\n',
  's.bed': '\x6c\x1b\x01\x0e\x0b',
  's.fam': 'f a 0 0 0 0\nf b 0 0 0 0\n',
};
const WHOLE_FILES = [
  { 'f.vcf': VCF },
  { 'f.gz': gzipSync(VCF).toString('latin1') },
  {
    'f.csv':
      'Title\nid,chr,pos,maf,quality,cost,alleles\n"a",1,5,0.1,0.5,2,A/G\nb,2,7,NA,1,1,C/T\n',
  },
  { 'f.tsv': 'a\t1\t5000\nb\t1\t7000\n' },
  {
    'f.hmp':
      'rs# alleles chrom pos strand assembly# center p a p q x y\nm A/G 1 5 + . . . . . . AG R\n',
  },
  { 'f.bed': '1\t0\t10\t2\n2\t5\t9\t1\n' },
  { 's.map': '1 a 0 5\n1 b 0 7\n', 's.ped': 'f a 0 0 0 0 A G C C\nf b 0 0 0 0 A A 0 0\n' },
  SET,
  {
    'f.gff':
      '##gff-version 3\n1\t.\tSNP\t5\t5\t.\t+\t.\tID=a%41;alleles=A/G\n1\t.\tgene\t1\t9\t.\t+\t.\tID=g\n',
  },
  { 'f.info': 'a 500\nb 700 x\n' },
  { 'f.gmap': 'pos chr cM\n5 1 0\n9 1 0.5\n' },
  { 'f.fa': '>1 x\nACGT\nAC\n>2\nA\n' },
  { 's.bim': SET['s.bim'], 's.afreq': '#CHROM\tID\tREF\tALT\tALT_FREQS\n1\ta\tG\tA,T\t0.1,0.2\n' },
  {
    'f.xlsx': (
      await workbook({
        One: [
          ['id', 'chr', 'pos'],
          ['a', 1, 5],
        ],
      })
    ).toString('latin1'),
  },
];
const JOINED = buildLibrary([{ id: 'a', contig: '1', position: 5 }]);
const damage = fc.record({
  file: fc.nat(),
  at: fc.nat(),
  removed: fc.constantFrom(0, 1, 1, 3, 12, Infinity),
  inserted: fc.string({ unit: fc.constantFrom(...'\t\n\r ,;"#.-/|:=e019A\x00\xff'), maxLength: 3 }),
});

test.each(WHOLE_FILES)('damage to %# gives sound markers or an InputError', (files) =>
  check(
    fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 4 }), async (damages) => {
      const entries = Object.entries(files);
      for (const { file, at, removed, inserted } of damages) {
        const entry = entries[file % entries.length];
        const start = at % (entry[1].length + 1);
        entry[1] = entry[1].slice(0, start) + inserted + entry[1].slice(start + removed);
      }
      const [file, ...companions] = entries.map(([name, content]) =>
        fileOf(Buffer.from(content, 'latin1'), name, 37),
      );
      const sound = readLibrary(file, { companions }).then(({ library }) => {
        expect(library.position.every((at) => Number.isSafeInteger(at) && at >= 1)).toBe(true);
        expect(library.maf?.some((maf) => maf < 0 || maf > 0.5)).toBeFalsy();
        expect(library.quality?.some((quality) => quality < 0 || quality > 1)).toBeFalsy();
      });
      const readers = [
        readMarkerList,
        readWeights,
        readContigLengths,
        readGenes,
        readGeneticMap,
        previewLibrary,
      ];
      const others = [
        ...readers.map((reader) => reader(file)),
        joinTable(JOINED, file),
        openReference(randomAccess(entries[0][1])).then((genome) => genome.bases('1', 2, 6)),
      ];
      for (const outcome of await Promise.allSettled([sound, ...others])) {
        if (outcome.status === 'rejected' && !(outcome.reason instanceof InputError)) {
          throw outcome.reason;
        }
      }
    }),
    400,
  ),
);
