import type { Region } from '@snpfront/core';
import { forEachLine, type Line } from '../input/lines';
import { counted, LineFault, quoted } from '../input/messages';
import { parseWholeNumber } from '../library/positions';
import type { Source } from '../library/reader';

export interface Feature extends Region {
  /** In lower case. */
  type: string;
  /** The first of these attributes that the feature has, or an empty string. */
  attribute(...keys: string[]): string;
}

const FEATURE_ROW = /^[^\t#][^\t]*\t[^\t]*\t[^\t]+\t\d+\t\d+\t[^\t]*\t[-+.?]\t[.012](?:\t|$)/;

export function isGff({ head }: Source): boolean {
  const isDeclared = /^##g[fv]f-version/i.test(head[0]?.text ?? '');
  return isDeclared || head.slice(0, 50).some(({ text }) => FEATURE_ROW.test(text));
}

function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex')
      .toString()
      .replace(/\p{Cc}/gu, ' '),
  );
}

/** GFF3 writes `key=value`, and GTF `key "value"`. */
function attributeIn(text: string, keys: string[]): string {
  const pairs = text.split(';').map((pair) => /^([^=\s]+)[=\s]+"?([^"]*)/.exec(pair.trim()));
  for (const key of keys) {
    const value = pairs.find((pair) => pair?.[1].toLowerCase() === key)?.[2].trim();
    if (value) return unescaped(value);
  }
  return '';
}

/** Visits the features of GFF3, GVF or GTF, up to any sequences at the end. */
export async function forEachFeature(
  { file, options }: Source,
  visit: (feature: Feature, line: Line) => void,
): Promise<void> {
  let isPastFeatures = false;
  await forEachLine(file, options, (line) => {
    if (isPastFeatures || line.isBlank()) return;
    const text = line.text();
    isPastFeatures = /^(?:##FASTA|>)/.test(text);
    if (isPastFeatures || /^(?:#|track\s|browser\s)/.test(text)) return;
    const cells = text.split('\t').map((cell) => cell.trim());
    if (cells.length < 8) {
      throw new LineFault(
        `the row has ${counted(cells.length, 'column')} but GFF has 9, with tabs between them. If the file was cut short, copy it again; otherwise correct the row.`,
      );
    }
    const [from, to] = [parseWholeNumber(cells[3]), parseWholeNumber(cells[4])];
    if (!(from >= 0 && to >= from - 1)) {
      const cure = 'Give a start from 1, and an end that is not before it.';
      throw new LineFault(`${quoted(`${cells[3]} ${cells[4]}`)} is not an interval. ${cure}`);
    }
    const attribute = (...keys: string[]) => attributeIn(cells[8] ?? '', keys);
    visit({ contig: unescaped(cells[0]), type: cells[2].toLowerCase(), from, to, attribute }, line);
  });
}
