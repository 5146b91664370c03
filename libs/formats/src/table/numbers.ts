import { LineFault, quoted } from '../input/messages';
import { isMissing, minorFrequency, parseDecimal } from '../library/cell-values';
import type { ColumnRole } from './column-names';

/** A number with either decimal mark, or with both marks where one groups thousands. */
export function parseNumber(text: string): number {
  const plain = parseDecimal(text);
  if (!Number.isNaN(plain)) return plain;
  const bare = text.replace(/(?<=\d)[\s'’](?=\d{3})/g, '');
  if (/^\d{1,3}(?:,\d{3})+\.\d+$/.test(bare)) return parseDecimal(bare.replaceAll(',', ''));
  const ungrouped = /^\d{1,3}(?:\.\d{3})+,\d+$/.test(bare) ? bare.replaceAll('.', '') : bare;
  return parseDecimal(ungrouped.replace(',', '.'));
}

/** NaN where the cell has no value. A percent sign settles the scale, so `scale` is not applied. */
export function readShare(text: string, role: ColumnRole, scale = 1): number {
  if (isMissing(text)) return NaN;
  const isPercent = text.endsWith('%');
  const value = parseNumber(isPercent ? text.slice(0, -1).trim() : text);
  if (value >= 0) return value / (isPercent ? 100 : scale);
  throw new LineFault(
    `the ${role} ${quoted(text)} is not a number from 0 to 1. Correct it, or ignore the column.`,
    { columns: { [role]: 'none' } },
  );
}

export function readMaf(text: string): number {
  // Axiom lists populations: `0.21 // CEU /// 0.3 // YRI`.
  const frequency = readShare(text.includes('//') ? text.split('//')[0].trim() : text, 'maf');
  if (frequency > 1) {
    throw new LineFault(
      `the maf ${quoted(text)} is above 1. Give shares such as 0.25 or 25%, or ignore the column.`,
      { columns: { maf: 'none' } },
    );
  }
  return frequency > 0.5 ? 1 - frequency : frequency;
}

/** PLINK 2 lists a frequency for each alternate allele, with commas between them. */
export function readAlternateMaf(text: string): number {
  if (!text.includes(',')) return readMaf(text);
  const shares = text.split(',').map((share) => readShare(share, 'maf'));
  const reference = shares.reduce((rest, share) => rest - share, 1);
  return minorFrequency([Math.max(0, reference), ...shares]);
}

export function readCost(text: string, decimalComma: boolean): number {
  if (isMissing(text)) return NaN;
  const amount = text.replace(/^[$€£¥]\s*|\s*[$€£¥]$/, '');
  if ((decimalComma ? /^[1-9]\d{0,2}\.\d{3}$/ : /^[1-9]\d{0,2},\d{3}$/).test(amount)) {
    throw new LineFault(
      `the mark in the cost ${quoted(text)} could be a decimal point or group thousands. Write it with no grouping, and with more or fewer than three decimals.`,
    );
  }
  const cost = parseNumber(amount);
  if (cost >= 0) return cost;
  throw new LineFault(`the cost ${quoted(text)} is not a number of 0 or more. Correct it.`);
}
