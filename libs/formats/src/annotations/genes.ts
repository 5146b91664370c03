import type { Gene, Region } from '@snpfront/core';
import type { InputFile } from '../input/input-file';
import { errorAt } from '../input/messages';
import { openSource } from '../library/open-source';
import { parseWholeNumber } from '../library/positions';
import type { ReadOptions, Source } from '../library/reader';
import { bedRegion, forEachListRow, isHeader } from '../lists/list-rows';
import { forEachFeature, isGff } from '../readers/gff-features';

export interface GeneAnnotations {
  genes: Gene[];
  codingRegions: Region[];
}

/** Transcripts of one gene repeat most of their coding bases. */
function merged(regions: Region[]): Region[] {
  const sorted = regions.toSorted((first, second) =>
    first.contig === second.contig
      ? first.from - second.from
      : first.contig < second.contig
        ? -1
        : 1,
  );
  const result: Region[] = [];
  for (const { contig, from, to } of sorted) {
    const last = result.at(-1);
    if (last?.contig === contig && from <= last.to + 1) last.to = Math.max(last.to, to);
    else result.push({ contig, from, to });
  }
  return result;
}

/** A string cut from a line keeps the whole line in memory; a copy does not. */
const copied = (text: string) => Buffer.from(text).toString();

async function fromFeatures(source: Source): Promise<GeneAnnotations> {
  const genes: Gene[] = [];
  const codingRegions: Region[] = [];
  // Older GTF has no rows for genes, which then span their transcripts and exons.
  const implied = new Map<string, Gene>();
  await forEachFeature(source, ({ contig, type, from: start, to, attribute }) => {
    const from = Math.max(1, start);
    if (to < from) return;
    const name = () => copied(attribute('gene_name', 'name', 'gene', 'gene_id', 'id'));
    if (type === 'cds') codingRegions.push({ contig: copied(contig), from, to });
    if (/^(?:\w+_|pseudo)?gene$/.test(type)) {
      genes.push({ contig: copied(contig), from, to, name: name() });
    } else if (genes.length === 0 && /^(?:mrna|transcript|exon|cds)$/.test(type)) {
      const key = `${contig}\t${attribute('gene_id') || attribute(/^(?:exon|cds)$/.test(type) ? 'parent' : 'id') || from}`;
      const gene = implied.get(key) ?? { contig, from, to, name: name() };
      implied.set(key, { ...gene, from: Math.min(gene.from, from), to: Math.max(gene.to, to) });
    }
  });
  return { genes: genes.length > 0 ? genes : [...implied.values()], codingRegions };
}

/** BED12 gives the coding stretch in columns 7 and 8, and the exons in 11 and 12. */
function codingBlocks(cells: string[], { contig, from }: Region): Region[] {
  if (cells.length < 12) return [];
  const [thickStart, thickEnd] = [parseWholeNumber(cells[6]), parseWholeNumber(cells[7])];
  const [sizes, starts] = [cells[10], cells[11]].map((list) =>
    list.split(',').map((text) => parseWholeNumber(text)),
  );
  return starts
    .map((start, block) => ({
      contig,
      from: Math.max(from + start, thickStart + 1),
      to: Math.min(from + start + sizes[block] - 1, thickEnd),
    }))
    .filter((block) => block.from <= block.to);
}

async function fromBed({ file, options }: Source): Promise<GeneAnnotations> {
  const genes: Gene[] = [];
  const codingRegions: Region[] = [];
  await forEachListRow(file, options, (cells, isFirst) => {
    if (isFirst && isHeader(cells)) return;
    const region = bedRegion(cells);
    genes.push({ ...region, name: cells[3] ?? '' });
    for (const block of codingBlocks(cells, region)) codingRegions.push(block);
  });
  return { genes, codingRegions };
}

/** From GFF3, GTF or BED. */
export async function readGenes(
  file: InputFile,
  options: ReadOptions = {},
): Promise<GeneAnnotations> {
  const source = await openSource(file, options);
  const { genes, codingRegions } = await (isGff(source) ? fromFeatures : fromBed)(source);
  if (genes.length === 0) {
    throw errorAt(file, null, 'no gene was found. Give gene annotations as GFF3, GTF or BED.');
  }
  return { genes, codingRegions: merged(codingRegions) };
}
