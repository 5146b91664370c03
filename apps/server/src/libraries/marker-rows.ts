import {
  contigKey,
  firstAtLeast,
  InputError,
  markerLabel,
  parseRegion,
  type Library,
  type PanelMarker,
} from '@snpfront/core';

/** Any more would hold up the server's other requests. */
const MOST_ROWS_SCANNED = 500_000;

export interface MarkerSet {
  library: Library;
  /** Rising. Null stands for the whole library. */
  rows: Uint32Array | null;
  describe(row: number): PanelMarker;
}

export interface MarkerFilter {
  region?: string | null;
  nameContains?: string | null;
  minMaf?: number | null;
  minQuality?: number | null;
}

/** Lowest first. */
export const SORT_KEYS = {
  MAF: ({ maf }: PanelMarker) => -(maf ?? -1),
  QUALITY: ({ quality }: PanelMarker) => -quality,
  COST: ({ cost }: PanelMarker) => cost,
};

export type MarkerOrder = 'POSITION' | keyof typeof SORT_KEYS;

function rowRange({ contigs, position }: Library, text: string): [number, number] {
  const contigNamed = (name: string) =>
    contigs.find((contig) => contigKey(contig.name) === contigKey(name));
  // A contig's own name may look like a region.
  const whole = contigNamed(text.trim());
  if (whole) return [whole.firstRow, whole.endRow];
  const region = parseRegion(text);
  const contig = region && contigNamed(region.contig);
  if (!region || !contig) {
    throw new InputError(
      `"${text}" is no region of this library. Give one of its contigs, alone or as in ${contigs[0].name}:1000-2000.`,
    );
  }
  const rowAt = (base: number) => firstAtLeast(position, base, contig.firstRow, contig.endRow);
  return [rowAt(region.from), rowAt(region.to + 1)];
}

/** The markers that pass, in order. A region alone is found without a scan. */
export function selectMarkers(
  { library, rows, describe }: MarkerSet,
  filter: MarkerFilter,
  order: MarkerOrder,
): { count: number; markerAt(index: number): PanelMarker } {
  const { region, nameContains, minMaf, minQuality } = filter;
  const range = region == null ? [0, library.position.length] : rowRange(library, region);
  const [first, end] = rows ? range.map((row) => firstAtLeast(rows, row)) : range;
  const rowAt = (index: number) => (rows ? rows[first + index] : first + index);
  if (order === 'POSITION' && !nameContains && minMaf == null && minQuality == null) {
    return { count: end - first, markerAt: (index) => describe(rowAt(index)) };
  }
  if (end - first > MOST_ROWS_SCANNED) {
    throw new InputError(
      `Only ${MOST_ROWS_SCANNED} markers can be filtered or ordered at once, and these are ${end - first}. Give a smaller region.`,
    );
  }
  const text = nameContains?.toLowerCase();
  const passing: { row: number; key: number }[] = [];
  for (let i = 0; i < end - first; i++) {
    const row = rowAt(i);
    if (text && !markerLabel(library, row).toLowerCase().includes(text)) continue;
    const marker = describe(row);
    if (minMaf != null && (marker.maf ?? -1) < minMaf) continue;
    if (minQuality != null && marker.quality < minQuality) continue;
    passing.push({ row, key: order === 'POSITION' ? row : SORT_KEYS[order](marker) });
  }
  passing.sort((one, other) => one.key - other.key);
  return { count: passing.length, markerAt: (index) => describe(passing[index].row) };
}
