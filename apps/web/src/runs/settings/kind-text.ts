import { InputError, isInCentimorgans, parseDistance, type FieldKind } from '@snpfront/core';

/** How a kind of setting is typed into the form. Text that is wrong but readable is left to the schema. */
interface KindText {
  read(text: string): unknown;
  write(value: unknown): string;
}

const GROUPED_DIGITS = /^\d{1,3}(,\d{3})+(\.\d+)?$/;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const QUOTED_CELL = /(?<!\S)"([^"]*)"(?!\S)/g;
const BED_HEADER = /^(#|(track|browser)\s)/;

/** `0,05` is not read as 5: a comma counts only between groups of three digits. */
function readNumber(text: string): number {
  const plain = GROUPED_DIGITS.test(text) && text[0] !== '0' ? text.replaceAll(',', '') : text;
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}

/** One entry a line. `readLine` gives null for a line that is not as `shape` describes. */
function lines<Entry>(
  shape: string,
  readLine: (line: string, cells: string[]) => Entry | null,
  writeLine: (entry: Entry) => string = String,
): KindText {
  return {
    read: (text) =>
      text.split(/\r\n?|\n/).flatMap((raw, i) => {
        const line = raw.replace(QUOTED_CELL, '$1').trim();
        if (line === '' || BED_HEADER.test(line)) return [];
        const entry = readLine(line, line.split(/\s+/));
        if (entry === null) throw new InputError(`Line ${i + 1} should be ${shape}.`);
        return [entry];
      }),
    write: (value) => (value as Entry[]).map((entry) => writeLine(entry)).join('\n'),
  };
}

/** BED counts from 0 and leaves out the end; settings count from 1 and include it. */
function readBed([contig, start = '', end = '']: string[]) {
  if (!/^\d+$/.test(start) || !/^\d+$/.test(end) || Number(end) <= Number(start)) return null;
  return { contig, from: Number(start) + 1, to: Number(end) };
}

function entryOrBed(line: string, cells: string[]): string {
  const region = readBed(cells);
  return region ? `${region.contig}:${region.from}-${region.to}` : line;
}

const numeric: KindText = { read: (text) => readNumber(text.trim()), write: String };
const entries = lines('an entry', entryOrBed);

export const KIND_TEXT: Record<FieldKind, KindText> = {
  integer: numeric,
  number: numeric,
  // The unit cM also chooses the genetic map, so it must reach the server.
  distance: {
    read: (text) => (isInCentimorgans(text) ? null : parseDistance(text)) ?? text,
    write: String,
  },
  boolean: { read: (text) => text === 'true', write: String },
  choice: { read: (text) => text, write: String },
  names: lines('a name', (line) => line),
  regions: entries,
  markerList: entries,
  weights: lines(
    'BED: a contig, a start, a larger end and a weight',
    (_line, cells) => {
      const [region, weight] = [readBed(cells), readNumber(cells[3] ?? '')];
      return region && !Number.isNaN(weight) ? { ...region, weight } : null;
    },
    ({ contig, from, to, weight }) => `${contig} ${from - 1} ${to} ${weight}`,
  ),
  sampleSheet: lines(
    'a sample and its population',
    (line, words) => {
      const mark = ['\t', ';', ','].find((each) => line.includes(each));
      const cells = mark ? line.split(mark).map((cell) => cell.trim()) : words;
      return cells.length === 2 ? { sample: cells[0], population: cells[1] } : null;
    },
    ({ sample, population }) => `${sample}\t${population}`,
  ),
  blocks: lines('a block', (line, cells) =>
    cells[0] === '*' ? cells.slice(1).join(' ') : entryOrBed(line, cells),
  ),
  lengths: lines(
    'a contig and its length',
    (_line, [contig, text = '']) => {
      const length = parseDistance(text);
      return length === null ? null : { contig, length };
    },
    ({ contig, length }) => `${contig} ${length}`,
  ),
};
