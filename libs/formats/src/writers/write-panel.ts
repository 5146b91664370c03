import { Readable } from 'node:stream';
import type { PanelMarker } from '@snpfront/core';
import { panelBed } from './bed';
import { panelIds } from './id-list';
import { panelTable } from './table';
import { panelVcf } from './vcf';

export const PANEL_FORMATS = {
  csv: { extension: 'csv', mediaType: 'text/csv' },
  tsv: { extension: 'tsv', mediaType: 'text/tab-separated-values' },
  bed: { extension: 'bed', mediaType: 'text/plain' },
  vcf: { extension: 'vcf', mediaType: 'text/plain' },
  ids: { extension: 'txt', mediaType: 'text/plain' },
} as const;

export type PanelFormat = keyof typeof PANEL_FORMATS;

const WRITERS: Record<PanelFormat, (markers: Iterable<PanelMarker>) => Iterable<string>> = {
  csv: (markers) => panelTable(markers, ','),
  tsv: (markers) => panelTable(markers, '\t'),
  bed: panelBed,
  vcf: panelVcf,
  ids: panelIds,
};

export function writePanel(format: PanelFormat, markers: Iterable<PanelMarker>): Readable {
  return Readable.from(WRITERS[format](markers), { objectMode: false });
}
