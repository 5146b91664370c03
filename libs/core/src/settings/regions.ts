import { isInCentimorgans, parseDistance } from './distances';

/** 1-based and inclusive. */
export interface Region {
  contig: string;
  from: number;
  to: number;
}

/** Reads `contig:from-to` or `contig:position`; null for anything else. */
export function parseRegion(text: string): Region | null {
  const match = /^(.+):([^:-]+)(?:-([^:-]+))?$/.exec(text.trim());
  if (!match || isInCentimorgans(match[2]) || isInCentimorgans(match[3])) return null;
  const from = parseDistance(match[2]);
  const to = match[3] === undefined ? from : parseDistance(match[3]);
  return from !== null && to !== null && from >= 1 && to >= from
    ? { contig: match[1], from, to }
    : null;
}

export function formatRegion({ contig, from, to }: Region): string {
  return `${contig}:${from}-${to}`;
}
