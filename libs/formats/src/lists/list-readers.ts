import type { FieldKind } from '@snpfront/core';
import { readBlocks } from './blocks';
import { readContigLengths } from './contig-lengths';
import { readMarkerList } from './marker-list';
import { readSampleSheet } from './sample-sheet';
import { readWeights } from './weights';

/** For each kind of setting that comes from a file, what reads it. */
export const LIST_READERS = {
  markerList: readMarkerList,
  weights: readWeights,
  sampleSheet: readSampleSheet,
  blocks: readBlocks,
  lengths: readContigLengths,
} satisfies Partial<Record<FieldKind, unknown>>;

export type ListKind = keyof typeof LIST_READERS;
