import { forEachLine } from '../input/lines';
import { splitCells } from '../table/cells';
import { findHeader } from '../table/layout';
import { isMissing } from './cell-values';
import type { Source } from './reader';

export interface Origin {
  species: string | null;
  build: string | null;
}

const MOST_LINES = 1000;

/** How VCF, GFF3, Axiom and BED files state them, from the surest down; and as a table's column. */
const STATEMENTS = {
  species: {
    lines: [/^##contig=<.*\bspecies="?([^",>]+)/i, /^#[#%](?:genome-)?species[=\s]+([^,\t]+)/i],
    column: /^(?:species|organism)$/i,
  },
  build: {
    lines: [
      /^##contig=<.*\bassembly="?([^",>]+)/i,
      /^#[#!%]genome-(?:build|version)[=\s]+([^,\t]+)/i,
      // Of a path, only the name of the file says anything.
      /^##reference=(?:[^<]*[/\\])?([^<>/\\]+?)(?:\.(?:fa|fasta|fna))?(?:\.gz)?\s*$/i,
      /^track\s.*\bdb="?([\w.]+)/,
    ],
    column: /^(?:genome[ _]?build|genome|build|assembly[#.]?)$/i,
  },
};

function meaningful(text = ''): string | undefined {
  const value = text.trim().slice(0, 200);
  return isMissing(value) || /^(?:0|other|unknown)$/i.test(value) ? undefined : value;
}

/** The value that a column has in all of its first rows. */
function columnValue({ head }: Source, pattern: RegExp): string | undefined {
  const header = findHeader(head);
  const column = header?.names.findIndex((name) => pattern.test(name)) ?? -1;
  if (!header || column < 0) return undefined;
  const values = head
    .filter(({ number }) => number > header.line.number)
    .map(({ text }) => splitCells(text, header.delimiter) ?? [])
    .filter((cells) => cells.length === header.names.length)
    .flatMap((cells) => meaningful(cells[column]) ?? []);
  return new Set(values).size === 1 ? values[0] : undefined;
}

export async function readOrigin(source: Source): Promise<Origin> {
  const { file, options } = source;
  const remarks: string[] = [];
  let isPastRemarks = false;
  await forEachLine(
    file,
    { signal: options.signal, limits: options.limits },
    (line) => {
      const text = line.text(line.start, Math.min(line.end, line.start + 1000));
      if (/^(?:#|track\s|browser\s|$)/.test(text)) remarks.push(text);
      else isPastRemarks = true;
    },
    () => isPastRemarks || remarks.length >= MOST_LINES,
  );
  const [species, build] = (['species', 'build'] as const).map((name) => {
    const { lines, column } = STATEMENTS[name];
    const stated = lines.flatMap((pattern) =>
      remarks.flatMap((text) => meaningful(pattern.exec(text)?.[1]) ?? []),
    );
    return options[name]?.trim() || stated[0] || columnValue(source, column) || null;
  });
  return { species, build };
}
