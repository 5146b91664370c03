import type { Line } from '../input/lines';
import { LineFault, quoted } from '../input/messages';
import type { Remarks } from '../input/remarks';
import { isMissing, parseDecimal } from './cell-values';

const PLAIN = /^[+-]?\d+$/;
const GROUPED = /^[1-9]\d{0,2}([,.'’_\s])\d{3}(?:\1\d{3})*$/;
const SCIENTIFIC = /^\d+(?:[.,]\d+)?e\+?\d+$/i;

/**
 * A whole number as people write it; NaN for anything else. `1.234` could be megabases, so a
 * single dot groups thousands only where the comma is the decimal mark.
 */
export function parseWholeNumber(text: string, decimalComma = false): number {
  let value: number;
  if (PLAIN.test(text)) value = Number(text);
  else if (GROUPED.test(text)) {
    value = /^\d+\.\d+$/.test(text) && !decimalComma ? NaN : Number(text.replace(/\D/g, ''));
  } else value = parseDecimal(text.replace(/,(?=\d{3}[,.])/g, '').replace(',', '.'));
  return Number.isSafeInteger(value) ? value : NaN;
}

/** NaN where the cell is blank or says "no value". */
export function readPosition(
  text: string,
  line: Line,
  remarks: Remarks,
  decimalComma = false,
): number {
  const position = parseWholeNumber(text, decimalComma);
  if (Number.isNaN(position) && !isMissing(text)) {
    throw new LineFault(
      `the position ${quoted(text)} is not a whole number of bases below 2^53. Correct it, or leave it blank to skip the row.`,
    );
  }
  if (SCIENTIFIC.test(text)) {
    remarks.warn(
      'rounded position',
      line,
      `a spreadsheet may have rounded the position ${text}; it was read as ${position}. Save the column as plain digits from the original data.`,
    );
  }
  return position;
}
