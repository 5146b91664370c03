import { buildLibrary } from '@snpfront/core';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { contextOf, exported, randomAccess } from '../../test/exports';
import { read } from '../../test/files';
import { openReference } from '../reference/reference';
import { writeExport } from './registry';

describe('order sheets', () => {
  //                    123456789012345678901
  const GENOME = '>chr1\nACGTACGTTAGCCATGGCATC\n';
  const at = (position, alleles, flanks?) => ({ contig: '1', position, alleles, flanks });
  async function firstRow(format, records, { hasReference = true, row = 0 } = {}) {
    const reference = hasReference ? await openReference(randomAccess(GENOME)) : undefined;
    const options = { rows: [row], reference, flankLength: 4, source: { build: 'B1' } };
    return parse(await exported(format, buildLibrary(records), options), { columns: true })[0];
  }

  test.each([
    [[at(10, 'A/G')], 0, 'CGTT[A/G]GCCA', ''],
    [[at(3, 'G/T')], 0, 'AC[G/T]TACG', 'flank clipped'],
    [[at(20, 'T/C')], 0, 'GGCA[T/C]C', 'flank clipped'],
    [[at(10, 'G/A')], 0, 'CGTT[G/A]GCCA', 'reference has another allele'],
    [[at(10, 'C/G')], 0, 'CGTT[C/G]GCCA', 'reference mismatch'],
    [[at(10, 'T/C')], 0, 'CGTT[A/G]GCCA', 'reference mismatch; alleles complemented'],
    [[at(10, 'AGC/A')], 0, 'GTTA[GC/-]CATG', ''],
    [[at(10, 'A/ATT')], 0, 'GTTA[-/TT]GCCA', ''],
    [
      [at(10, 'A/G'), at(12, 'C'), at(14, 'A/T'), at(15, 'T/C')],
      0,
      'CGTT[A/G]GCCN',
      'neighbours masked',
    ],
    [[at(4, 'TACG/T'), at(10, 'A/G')], 1, 'NNTT[A/G]GCCA', 'neighbours masked'],
    [[at(10, 'A/G'), at(10, 'A/T')], 0, 'CGTT[A/G]GCCA', 'overlaps another variant'],
    [[at(99, 'A/G')], 0, '', 'reference mismatch; no flanks'],
    [[at(10, '')], 0, '', 'alleles unknown; no flanks'],
    [
      [{ ...at(10, 'A/G', 'TTTT[A/G]CCCC'), contig: '2' }],
      0,
      'TTTT[A/G]CCCC',
      'contig not in reference',
    ],
  ])('from a reference: %j', async (records, row, Sequence, Flags) => {
    expect(await firstRow('kasp', records, { row })).toMatchObject({ Sequence, Flags });
  });

  test("a library's flanks have no known strand, so a neighbour is masked on both sides", async () => {
    const records = [at(10, 'A/G', 'GGTTTT[T/C]CCC'), at(12, 'C/T')];
    expect(await firstRow('illumina', records, { hasReference: false })).toMatchObject({
      Target_Type: 'SNP',
      Sequence: 'TTNT[T/C]CNC',
      Coordinate: '10',
      Genome_Build_Version: 'B1',
      Sequence_Orientation: 'UNKNOWN',
      Flags: 'flank clipped; neighbours masked on both sides',
    });
  });

  test('with no flanks at all, nothing is written', () => {
    expect(() => writeExport('kasp', contextOf(buildLibrary([at(1, 'A/G')])))).toThrow(
      /needs flanks/,
    );
  });
});

describe("users' text stays text", () => {
  const library = buildLibrary(
    ['=1+1', '<b>'].map((id, i) => ({ id, contig: '<b>', position: i + 1, flanks: 'A[A/G]A' })),
  );
  const options = {
    source: { name: '<b>', build: '=1+1' },
    settings: { include: ['<b>', '=1+1'] },
  };

  test.each(['csv', 'kasp', 'illumina'])('in %s', async (format) => {
    const cells = parse(await exported(format, library, options)).flat();
    expect(cells).toContain("'=1+1");
    expect(cells.filter((cell) => cell.startsWith('='))).toEqual([]);
  });

  test('in xlsx', async () => {
    const bytes = await exported('xlsx', library, options);
    expect(
      Object.values(unzipSync(bytes))
        .map((part) => strFromU8(part))
        .join(),
    ).not.toMatch(/<f[ >]/);
    expect((await read(bytes)).places).toEqual(['=1+1 <b>:1', '<b> <b>:2']);
  });

  test.each(['report', 'svg'])('in %s', async (format) => {
    const text = String(await exported(format, library, options));
    expect(text).toContain('&#60;b&#62;');
    expect(text).not.toMatch(/<b>|NaN|undefined|Infinity|<script|src=|href=|url\(/);
  });
});

test('the report counts contigs, gaps and frequencies', async () => {
  const places = [
    ['1', 1000, 0.1],
    ['1', 2000, 0.5],
    ['1', 4000, 0.2],
    ['1', 11_000, 0.3],
    ['2', 5, 0.5],
  ];
  const library = buildLibrary(
    places.map(([contig, position, maf]) => ({ contig, position, maf })),
  );
  const html = String(await exported('report', library, { rows: [0, 2, 3] }));
  const text = html.replace(/(<[^>]*>|\s)+/g, ' ');
  for (const part of [
    'Median gap 5 kb',
    'Contigs used 1 of 2',
    '1:4,000–11,000 7 kb',
    'Mean 0.200',
    ' 1 3 4 10 kb 7 kb 2 0 1 1 bp',
  ]) {
    expect(text).toContain(part);
  }
});
