import type { PanelMarker } from '@snpfront/core';
import { lines, withoutBlanks } from './batches';

export function panelBed(markers: Iterable<PanelMarker>): Iterable<string> {
  return lines(
    markers,
    ({ contig, position, id }) =>
      `${withoutBlanks(contig)}\t${position - 1}\t${position}\t${withoutBlanks(id)}`,
  );
}
