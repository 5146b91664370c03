/** Along a genetic map, distances are whole numbers in which 1 cM counts as 1 Mb. */
export const UNITS_PER_CENTIMORGAN = 1e6;

const UNITS: Record<string, number> = {
  '': 1,
  b: 1,
  bp: 1,
  k: 1e3,
  kb: 1e3,
  m: 1e6,
  mb: 1e6,
  g: 1e9,
  gb: 1e9,
  cm: UNITS_PER_CENTIMORGAN,
};
const DISTANCE = /^(\d{1,3}(?:,\d{3})+|\d+(?:\.\d+)?|\.\d+)(e\+?\d+)?\s*([a-z]*)$/;

export function isInCentimorgans(value: unknown): boolean {
  return typeof value === 'string' && /cm\s*$/i.test(value);
}

/** Whole bases from `6000`, `6,000`, `6kb`, `1.5Mb` or `2cM`; null for anything else. */
export function parseDistance(text: string): number | null {
  const match = DISTANCE.exec(text.trim().toLowerCase());
  if (!match || !Object.hasOwn(UNITS, match[3])) return null;
  const bases = Number(match[1].replaceAll(',', '') + (match[2] ?? '')) * UNITS[match[3]];
  const whole = Math.round(bases);
  return Math.abs(bases - whole) < 1e-6 && Number.isSafeInteger(whole) ? whole : null;
}

export function formatDistance(bases: number, along: 'bases' | 'map' = 'bases'): string {
  if (along === 'map') return `${Number((bases / UNITS_PER_CENTIMORGAN).toPrecision(4))} cM`;
  const [scale, unit] = bases >= 1e6 ? [1e6, 'Mb'] : bases >= 1e3 ? [1e3, 'kb'] : [1, 'bp'];
  return `${Number((bases / scale).toPrecision(4))} ${unit}`;
}
