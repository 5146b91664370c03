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
};
const DISTANCE = /^(\d{1,3}(?:,\d{3})+|\d+(?:\.\d+)?|\.\d+)(e\+?\d+)?\s*([a-z]*)$/;

/** Whole bases from `6000`, `6,000`, `6kb` or `1.5Mb`; null for anything else. */
export function parseDistance(text: string): number | null {
  const match = DISTANCE.exec(text.trim().toLowerCase());
  if (!match || !Object.hasOwn(UNITS, match[3])) return null;
  const bases = Number(match[1].replaceAll(',', '') + (match[2] ?? '')) * UNITS[match[3]];
  const whole = Math.round(bases);
  return Math.abs(bases - whole) < 1e-6 && Number.isSafeInteger(whole) ? whole : null;
}

export function formatDistance(bases: number): string {
  const [scale, unit] = bases >= 1e6 ? [1e6, 'Mb'] : bases >= 1e3 ? [1e3, 'kb'] : [1, 'bp'];
  return `${Number((bases / scale).toPrecision(4))} ${unit}`;
}
