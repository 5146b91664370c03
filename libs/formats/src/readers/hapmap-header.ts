import type { HeadLine } from '../input/head';
import { DELIMITERS, splitCells } from '../table/cells';

/** The columns that describe a marker, whatever their order. Any other is a sample. */
const MARKER_COLUMNS = new Set([
  ...['rs', 'alleles', 'chrom', 'pos', 'strand', 'assembly', 'center'],
  ...['protlsid', 'assaylsid', 'panellsid', 'panel', 'qccode'],
]);
const STANDARD_START = 'rs,alleles,chrom,pos,strand,assembly,center';
const STANDARD_WIDTH = 11;

export interface HapmapHeader {
  line: HeadLine;
  delimiter: string;
  names: string[];
  columns: Record<'id' | 'alleles' | 'contig' | 'position', number>;
  sampleColumns: number[];
}

function headerAt(line: HeadLine): HapmapHeader | null {
  if (!/alleles/i.test(line.text)) return null;
  const delimiter = DELIMITERS.find((mark) => line.text.includes(mark)) ?? ' ';
  const names = splitCells(line.text.replace(/[\s,;]+$/, ''), delimiter) ?? [];
  const keys = names.map((name) => name.toLowerCase().replace(/[^a-z\d]/g, ''));
  const [id, alleles, contig, position] = ['rs', 'alleles', 'chrom', 'pos'].map((key) =>
    keys.indexOf(key),
  );
  // Many plain tables have the first four, and a strand too.
  const known = keys.filter((key) => MARKER_COLUMNS.has(key));
  if (Math.min(id, alleles, contig, position) < 0 || known.length < 7) return null;
  // Programs spell the last four of the standard columns in many ways.
  const isStandard =
    keys.slice(0, 7).join() === STANDARD_START &&
    (known.length < STANDARD_WIDTH || keys.slice(0, STANDARD_WIDTH).join() === known.join());
  const sampleColumns = keys.flatMap((key, column) =>
    (isStandard ? column < STANDARD_WIDTH : key === '' || MARKER_COLUMNS.has(key)) ? [] : [column],
  );
  return { line, delimiter, names, columns: { id, alleles, contig, position }, sampleColumns };
}

export function findHapmapHeader(head: HeadLine[]): HapmapHeader | null {
  return head.map(headerAt).find((header) => header !== null) ?? null;
}
