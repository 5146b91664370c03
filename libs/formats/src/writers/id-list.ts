import type { PanelMarker } from '@snpfront/core';
import { lines } from './batches';

/** One id a line, as `plink --extract` takes them. */
export function panelIds(markers: Iterable<PanelMarker>): Iterable<string> {
  return lines(markers, ({ id }) => id.replace(/[\r\n]/g, ' '));
}
