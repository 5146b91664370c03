import { describe, expect, test } from 'vitest';
import { read } from '../../test/files';

const NAMED = ['a 1:1234567', 'b 2:50'];
const UNNAMED = ['1:1234567 1:1234567', '2:50 2:50'];

describe('finding the table', () => {
  test.each([
    [
      'title rows',
      'Chip 3, by chr and position\nMade,2024\n\nid,chr,pos\na,1,1234567\nb,2,50\n',
      NAMED,
    ],
    ['comments', '# chr pos are from build 3\nid,chr,pos\na,1,1234567\n# chr pos\nb,2,50\n', NAMED],
    ['a commented header', '#Name\tCHROM\tBP\na\t1\t1234567\nb\t2\t50\n', NAMED],
    ['an unnamed id column', '"","chr","pos"\n"a",1,1234567\n"b",2,50\n', NAMED],
    ["R's row names", '"chr" "pos"\n"a" 1 1234567\n"b" 2 50\n', NAMED],
    ['no id column', 'Chromosome,Position (bp)\n1,1234567\n2,50\n', UNNAMED],
    ['no header', 'a,1,1234567\nb,2,50\n', NAMED],
    ['no header, contig first', '1\t1234567\ta\n2\t50\tb\n', NAMED],
    ['no header and no id', '1 1234567\n2 50\n', UNNAMED],
    ['no header and a score', 'a 1 1234567 0.5\nb 2 50 1\n', NAMED],
    ['aligned columns', ' CHR  SNP       BP\n   1    a  1234567\n   2    b       50\n', NAMED],
    ['blank rows and any case', '\nID,CHR,PoS\n,,\na,1,1234567\n\nb,2,50\n', NAMED],
    ['grouped digits', 'id,chr,pos\na,1,"1,234,567"\nb,2.0,50.0\n', NAMED],
    ['semicolons', 'sep=;\nid;chr;pos\na;1;1.234.567\nb;2;50,0\n', NAMED],
    ['a repeated header', 'id,chr,pos\na,1,1234567\nid,chr,pos\nb,2,50\n', NAMED],
    ['a line break in a cell', 'id,chr,pos,note\na,1,1234567,"x\n#y"\nb,2,50,\n', NAMED],
  ])('%s', async (_, text, places) => {
    expect((await read(text)).places).toEqual(places);
  });

  test('without a header, the columns that were taken are reported', async () => {
    const { warnings } = await read('a,1,1234567\nb,2,50\n');
    expect(warnings[0]).toMatch(/column 1 was read as the id, 2 as the contig, 3 as the position/);
  });

  test('an Illumina manifest is read between [Assay] and [Controls]', async () => {
    const result = await read(
      'Illumina, Inc.\n[Heading]\nLoci Count ,3\n[Assay]\nIlmnID,Name,SNP,Chr,MapInfo\n' +
        'a-0_T,a,[A/G],1,10\nb-0_P,b,[D/I],1,20\nc-0_T,c,[A/C],0,0\n[Controls]\n01:02,Staining,Red,DNP\n',
    );
    expect(result).toMatchObject({
      format: 'illumina',
      rows: [
        { id: 'a', alleles: 'A/G' },
        { id: 'b', alleles: 'D/I' },
      ],
      skipped: { 'no contig': 1 },
    });
  });

  test('an Axiom annotation is read, with --- as no value', async () => {
    const result = await read(
      '#%chip_type=X\n"Probe Set ID","Chromosome","Physical Position","Position End","Allele A","Allele B","Ref Allele","Alt Allele","Minor Allele Frequency"\n' +
        '"AX-1","7","10","10","T","C","C","T","0.25 // P1 /// 0.4 // P2"\n"AX-2","---","---","---","A","G","---","---","---"\n',
    );
    expect(result).toMatchObject({
      format: 'axiom',
      rows: [{ id: 'AX-1', position: 10, alleles: 'C/T', maf: 0.25 }],
      skipped: { 'no contig': 1 },
    });
  });
});

describe('choosing columns', () => {
  const TWO_BUILDS = 'marker,chr,bp_v1,bp_v2,pos_cM\na,1,10,20,0.5\n';

  test('two position columns are listed, and a choice settles it', async () => {
    await expect(read(TWO_BUILDS)).rejects.toThrow(
      /line 1: the position could be any of "bp_v1", "bp_v2"\. Choose the column/,
    );
    for (const position of ['BP_V2', '4']) {
      expect((await read(TWO_BUILDS, { columns: { position } })).places).toEqual(['a 1:20']);
    }
    await expect(read(TWO_BUILDS, { columns: { position: 'bp' } })).rejects.toThrow(
      /no column is called "bp"/,
    );
  });

  test('two position columns with no header are not guessed between', async () => {
    await expect(read('1\t4200\t5000\n1\t5300\t6000\n')).rejects.toThrow(/any of "2", "3"/);
  });

  test('names that say nothing are listed, and can be chosen', async () => {
    const text = 'nom,groupe,endroit\na,1,10\n';
    await expect(read(text)).rejects.toThrow(/no column is the contig.*"groupe"/);
    const columns = { id: 'nom', contig: 'groupe', position: '3' };
    expect((await read(text, { columns })).places).toEqual(['a 1:10']);
  });
});

describe('values', () => {
  test('decimal commas, percentages and frequencies above one half', async () => {
    const result = await read('chr;pos;AF;Score;Price\n1;5;0,75;90%;1.250,50 €\n1;6;NA;0,5;\n');
    expect(result.rows).toMatchObject([
      { maf: 0.25, quality: 0.9, cost: 1250.5 },
      { maf: null, quality: 0.5, cost: 1 },
    ]);
    expect(result.mafSource).toBe('column AF');
    expect(result.warnings).toEqual(['The frequency is unknown for 1 marker.']);
  });

  test('a position that a spreadsheet may have rounded gives a warning with its line', async () => {
    const result = await read('chr,pos\n1,5\n1,1.86E+08\n1,1.87E+08\n');
    expect(result.rows[1].position).toBe(186_000_000);
    expect(result.warnings).toEqual([expect.stringMatching(/^Line 3: .*rounded.*1 more line/)]);
  });

  test('rows with no place are skipped and counted by reason', async () => {
    const result = await read(
      'id,chr,pos\na,0,5\nb,NA,5\nc,,5\nd,1,0\ne,1,-4\nf,1,\ng,#REF!,5\nh,1,5\n',
    );
    expect(result.places).toEqual(['h 1:5']);
    expect(result.skipped).toEqual({ 'no contig': 4, 'no position': 3 });
  });

  test('quality above 1 says how to rescale, and rescaling works', async () => {
    const text = 'chr,pos,quality\n1,5,1\n1,6,51\n1,7,204\n';
    await expect(read(text)).rejects.toThrow(/line 3: .*goes up to 204.*quality scale.*255/);
    await expect(read(text, { qualityScale: 100 })).rejects.toThrow(/line 4: .*goes up to 204/);
    const { rows } = await read(text, { qualityScale: 255 });
    expect(rows.map(({ quality }) => quality)).toEqual([1 / 255, 0.2, 0.8]);
    expect((await read(text, { columns: { quality: 'none' } })).library.quality).toBeNull();
  });

  test('repeated and missing ids, shared positions and huge positions are all kept', async () => {
    const { places } = await read('id,chr,pos\nx,1,9007199254740991\nx,1,7\n.,1,7\n<b>,chr1,8\n');
    expect(places).toEqual(['chr1:7 chr1:7', 'x chr1:7', '<b> chr1:8', 'x chr1:9007199254740991']);
  });

  test('50,000 contigs of one marker come out in natural order', async () => {
    const names = Array.from({ length: 50_000 }, (_, i) => `scaffold_${i + 1}`);
    const { library } = await read(`contig,pos\n${names.toReversed().join(',5\n')},5\n`);
    expect(library.contigs.map(({ name }) => name)).toEqual(names);
  });

  test.each([
    ['b,1,12x,0.1,1\n', /the position "12x" is not a whole number/],
    ['b,1,1.234,0.1,1\n', /the position "1.234" is not a whole number/],
    ['b,1,9007199254740993,0.1,1\n', /below 2\^53/],
    ['b,1,1,234,567,0.1,1\n', /7 columns but the table has 5/],
    ['b,1,5,25,1\n', /the maf "25" is above 1/],
    ['b,1,5,0x1,1\n', /the maf "0x1" is not a number/],
    ['b,1,5,0.1,-2\n', /the cost "-2"/],
    ['b,1,5,0.1,"1,250"\n', /could be a decimal point or group thousands/],
    ['"b,1,5,0.1,1\nc,1,6,0.1,1\n', /a quote opens here/],
    ['b,1,5', /cut short/],
  ])('the row %j gives its line and cause', async (row, cause) => {
    const reading = read(`id,chr,pos,maf,cost\na,1,4,0.1,1\n${row}`);
    await expect(reading).rejects.toThrow(/^markers, line 3: /);
    await expect(reading).rejects.toThrow(cause);
  });
});
