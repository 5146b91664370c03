import type { Line } from '../input/lines';
import { quoted } from '../input/messages';
import { minorFrequency, parseDecimal } from '../library/cell-values';
import type { MarkerCollector } from '../library/marker-collector';

function infoValue(info: string, prefix: string): string | null {
  for (let at = info.indexOf(prefix); at >= 0; at = info.indexOf(prefix, at + 1)) {
    if (at > 0 && info[at - 1] !== ';') continue;
    const end = info.indexOf(';', at);
    const value = info.slice(at + prefix.length, end < 0 ? info.length : end).trim();
    return /^[.,]*$/.test(value) ? null : value;
  }
  return null;
}

function amounts(list: string): number[] {
  if (!list.includes(',')) return [parseDecimal(list)];
  return list.split(',').map((text) => (text === '.' ? 0 : parseDecimal(text)));
}

/** Adds the reference allele's amount, forgiving shares that were rounded to just over the total. */
function withReference(alternates: number[], total: number): number[] {
  const rest = alternates.reduce((left, amount) => left - amount, total);
  alternates.push(rest < 0 && rest > -0.01 ? 0 : rest);
  return alternates;
}

interface FrequencyField {
  source: string;
  prefix: string;
  /** Every allele's count or share; null where the field does not tell. */
  amounts(value: string, info: string): number[] | null;
}

const FIELDS: FrequencyField[] = [
  {
    source: 'AC/AN',
    prefix: 'AC=',
    amounts(value, info) {
      const total = parseDecimal(infoValue(info, 'AN=') ?? '');
      return total > 0 ? withReference(amounts(value), total) : null;
    },
  },
  { source: 'AF', prefix: 'AF=', amounts: (value) => withReference(amounts(value), 1) },
  // dbSNP 138 wraps the list in brackets.
  { source: 'CAF', prefix: 'CAF=', amounts: (value) => amounts(value.replace(/[[\]]/g, '')) },
  {
    source: 'FREQ',
    prefix: 'FREQ=',
    amounts: (value) => amounts(value.split('|', 1)[0].replace(/^.*:/, '')),
  },
  { source: 'GMAF', prefix: 'GMAF=', amounts: (value) => withReference(amounts(value), 1) },
  { source: 'MAF', prefix: 'MAF=', amounts: (value) => withReference(amounts(value), 1) },
];

export interface Frequency {
  maf: number;
  source: string;
}

/** The MAF from the first INFO field that gives one. */
export function infoFrequency(
  info: string,
  line: Line,
  markers: MarkerCollector,
): Frequency | null {
  for (const field of FIELDS) {
    const value = infoValue(info, field.prefix);
    const alleles = value === null ? null : field.amounts(value, info);
    if (alleles === null) continue;
    if (alleles.length > 1 && alleles.every((amount) => amount >= 0)) {
      const maf = minorFrequency(alleles);
      if (!Number.isNaN(maf)) return { maf, source: field.source };
    } else {
      const text = quoted(field.prefix + value);
      markers.warn(field.source, line, `${text} gives no possible frequency and was ignored.`);
    }
  }
  return null;
}
