import { isSpreadsheetError } from '../library/cell-values';

/** In the order in which they are tried. A space stands for any run of spaces and tabs. */
export const DELIMITERS = ['\t', ';', ',', '|', ' '];

function splitQuoted(text: string, delimiter: string): string[] | null {
  const isSpaced = delimiter === ' ';
  const cells: string[] = [];
  for (let at = 0; at <= text.length;) {
    while (text[at] === ' ') at++;
    let cell = '';
    if (text[at] === '"') {
      for (;;) {
        const close = text.indexOf('"', at + 1);
        if (close < 0) return null;
        cell += text.slice(at + 1, close);
        at = close + 1;
        if (text[at] !== '"') break;
        cell += '"';
      }
    }
    const next = text.indexOf(delimiter, at);
    const end = next < 0 ? text.length : next;
    cells.push((cell + text.slice(at, end)).trim());
    at = end + 1;
    if (isSpaced && at === text.length) break;
  }
  return cells;
}

/**
 * A row's trimmed cells, quoted as in RFC 4180; null while a quote is still open.
 * Written here because it is the hot path of every table: csv-parse took 270 ms for the 77,000 rows
 * that this splits in 75 ms.
 */
export function splitCells(text: string, delimiter: string): string[] | null {
  if (text.includes('"')) {
    return splitQuoted(delimiter === ' ' ? text.trim().replaceAll('\t', ' ') : text, delimiter);
  }
  if (delimiter === ' ') return text.trim().split(/\s+/);
  const cells = text.split(delimiter);
  for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
  return cells;
}

export function isComment(text: string): boolean {
  return text.startsWith('#') && !isSpreadsheetError(text);
}

const FORMULA = /^'*[=+\-@\t\r]/;

/** A leading apostrophe keeps a spreadsheet from running the cell as a formula. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
