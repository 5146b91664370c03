import type { Inks } from '../charts/inks';
import type { Genome, Stretch } from './genome';
import type { LocalCoverage } from './local-coverage';

/** A set of markers to stack beneath the library. */
export interface Track {
  name: string;
  /** Rows of the library version. Give a new array when they change. */
  rows: Uint32Array;
  /** Stands on the right. Default: the number of markers. */
  summary?: string;
}

export interface Scene {
  genome: Genome;
  view: Stretch;
  width: number;
  tracks: (Track & { coverage: LocalCoverage })[];
  /** What the colours mean. */
  legend: string;
  selectedRow: number | null;
  inks: Inks;
}

export const LABEL_HEIGHT = 22;
export const LANE_HEIGHTS = { ruler: 44, library: 62, genes: 94, track: 48, legend: 32 };

/** Where each lane begins, from the top. */
export function lanesOf({ genome, tracks }: Pick<Scene, 'genome' | 'tracks'>) {
  const library = LANE_HEIGHTS.ruler;
  const genes = library + LANE_HEIGHTS.library;
  const firstTrack = genes + (genome.genes.length > 0 ? LANE_HEIGHTS.genes : 0);
  const legend = firstTrack + tracks.length * LANE_HEIGHTS.track;
  const bottom = legend + (tracks.length > 0 ? LANE_HEIGHTS.legend : 4);
  return { library, genes, firstTrack, legend, bottom };
}

export function pixelOf({ view, width }: Scene, place: number): number {
  return ((place - view.start) / (view.end - view.start)) * width;
}

export function placeOf({ view, width }: Scene, pixel: number): number {
  return view.start + (pixel / width) * (view.end - view.start);
}
