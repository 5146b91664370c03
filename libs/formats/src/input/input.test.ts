import { gzipSync, deflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { fileOf, read } from '../../test/files';
import { fileAt } from './input-file';

const CLEAN = 'id,chr,pos\nsnpé€,1,100\nrs2,2,200\n';
const PLACES = ['snpé€ 1:100', 'rs2 2:200'];

function bgzipBlock(text) {
  const packed = deflateRawSync(text);
  const header = Buffer.from('1f8b08040000000000ff0600424302000000', 'hex');
  header.writeUInt16LE(packed.length + 25, 16);
  return Buffer.concat([header, packed, gzipSync(text).subarray(-8)]);
}

describe.each([1, 3, 65_536])('in chunks of %i bytes', (chunkSize) => {
  test.each([
    ['a BOM', Buffer.from(`\ufeff${CLEAN}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['UTF-16 with no BOM', Buffer.from(CLEAN, 'utf16le')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no last line break', CLEAN.trimEnd()],
    ['gzip under any name', gzipSync(CLEAN)],
    ['bgzip', Buffer.concat([CLEAN.slice(0, 13), CLEAN.slice(13), ''].map(bgzipBlock))],
  ])('%s reads as the clean file does', async (_, content) => {
    const result = await read(fileOf(content, 'markers.csv', chunkSize));
    expect(result).toMatchObject({ places: PLACES, warnings: [] });
  });

  test.each(['\n', '\r\n', '\r'])('lines ended by %j are numbered alike', async (ending) => {
    const text = ['id,chr,pos', '', 'a,1,5', 'b,1,x', ''].join(ending);
    await expect(read(fileOf(text, 'f.csv', chunkSize))).rejects.toThrow(/^f\.csv, line 4: /);
  });
});

test('Windows-1252 is read, and the guess is reported', async () => {
  const result = await read(Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'));
  expect(result.places).toEqual(PLACES);
  expect(result.warnings).toEqual([expect.stringMatching(/Line 2 .* Windows-1252/)]);
});

test('gzip cut at any byte is an error', async () => {
  const packed = gzipSync(CLEAN);
  for (let length = 2; length < packed.length; length++) {
    await expect(read(packed.subarray(0, length))).rejects.toThrow(/truncated/);
  }
});

test('bgzip cut between two blocks is an error', async () => {
  await expect(read(bgzipBlock(CLEAN))).rejects.toThrow(/truncated: bgzip's end marker/);
});

test.each([
  ['', /is empty/],
  ['PK\x03\x04\x14\x00', /Excel workbook.*save the sheet as CSV/],
  ['BCF\x02\x02', /bcftools view/],
  ['\x6c\x1b\x01\xff', /\.bim and \.fam/],
  ['\x89PNG\r\n\x1a\n\x00\x00', /not text/],
  ['Dear colleague,\nthe markers follow next week.\n', /no markers were found/],
])('%j is refused with advice', async (content, message) => {
  await expect(read(Buffer.from(content, 'latin1'))).rejects.toThrow(message);
});

test.each([
  [{ lineBytes: 12 }, /line 2: the line is longer than the limit of 12 bytes/],
  [{ unpackedBytes: 20 }, /limit of 20 bytes/],
  [{ markers: 1 }, /line 3: .*limit of 1 marker\./],
  [{ contigs: 1 }, /line 3: .*limit of 1 contig\./],
  [{ textLength: 6 }, /line 3: .*limit of 6 id, allele and flank letters/],
])('the limit %j is enforced', async (limits, message) => {
  await expect(read(gzipSync(CLEAN), { limits })).rejects.toThrow(message);
});

test('an endless line is refused, and its stream is closed', async () => {
  let isClosed = false;
  async function* open() {
    try {
      for (;;) yield Buffer.alloc(1000, 'A');
    } finally {
      isClosed = true;
    }
  }
  const limits = { lineBytes: 50_000 };
  await expect(read({ name: 'endless', open }, { limits })).rejects.toThrow(/line 1: .*longer/);
  expect(isClosed).toBe(true);
});

test('progress rises to the stored size, and an abort stops the reading', async () => {
  const file = fileOf(gzipSync(CLEAN), 'f', 10);
  const seen = [];
  await read(file, { onProgress: (bytes) => seen.push(bytes) });
  expect(seen).toEqual(seen.toSorted((first, second) => first - second));
  expect(seen.at(-1)).toBe(file.size);

  const controller = new AbortController();
  const options = {
    signal: controller.signal,
    onProgress: () => controller.abort(new Error('no')),
  };
  await expect(read(file, options)).rejects.toThrow(/^no$/);
});

test('a missing file and a folder are named', async () => {
  expect(() => fileAt('no/such.vcf')).toThrow('no/such.vcf: there is no such file');
  await expect(read(fileAt(import.meta.dirname))).rejects.toThrow(/this is a folder/);
});
