import { describeMarker } from '@snpfront/core';
import { readLibrary, type InputFile, type ReadOptions } from '../src';

export function fileOf(
  content: string | Uint8Array,
  name = 'markers',
  chunkSize = 65_536,
): InputFile {
  const bytes = Buffer.from(content);
  return {
    name,
    size: bytes.length,
    async *open() {
      for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
    },
  };
}

/** The summary's fields, with the markers as plain objects and as `id contig:position`. */
export async function read(input: string | Buffer | InputFile, options?: ReadOptions) {
  const file = typeof input === 'string' || Buffer.isBuffer(input) ? fileOf(input) : input;
  const { library, summary } = await readLibrary(file, options);
  const rows = Array.from(library.position, (_, row) =>
    describeMarker(library, { quality: 'column' }, row),
  );
  const places = rows.map(({ id, contig, position }) => `${id} ${contig}:${position}`);
  return { ...summary, library, rows, places, mafs: rows.map(({ maf }) => maf) };
}

/** A VCF of rows written with spaces for tabs. Its first row is line 3. */
export function vcf(rows: string[], samples = 0): string {
  const names = Array.from({ length: samples }, (_, i) => ` S${i}`).join('');
  const header = `#CHROM POS ID REF ALT QUAL FILTER INFO${samples > 0 ? ` FORMAT${names}` : ''}`;
  return ['##fileformat=VCFv4.2', header, ...rows, ''].join('\n').replaceAll(' ', '\t');
}
