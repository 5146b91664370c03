import { formatNumber, InputError, parseRegion } from '@snpfront/core';
import { stretchOn, type AxisContig, type Genome, type Stretch } from './genome';

const NARROWEST = 40;
const MARKERS_AROUND = 15;
const ACROSS_CONTIGS = '..';

/** Keeps a view's width where it can, and keeps it on the axis. */
export function confined({ whole }: Genome, { start, end }: Stretch): Stretch {
  const width = Math.min(whole.end, Math.max(NARROWEST, end - start));
  const left = Math.max(0, Math.min(whole.end - width, (start + end - width) / 2));
  return { start: left, end: left + width };
}

export function padded({ start, end }: Stretch): Stretch {
  const margin = (end - start) / 4;
  return { start: start - margin, end: end + margin };
}

/** A view centred on a place, narrow enough to tell its neighbouring markers apart. */
export function around(genome: Genome, place: number): Stretch {
  const { firstRow, endRow } = genome.contigAt(place);
  const row = genome.rowFrom(place);
  const before = place - genome.place[Math.max(firstRow, row - MARKERS_AROUND)];
  const after = genome.place[Math.min(endRow - 1, row + MARKERS_AROUND)] - place;
  const reach = Math.max(NARROWEST, (before + after) / 2);
  return { start: place - reach, end: place + reach };
}

function positionOn(contig: AxisContig, place: number): string {
  return formatNumber(Math.floor(place - contig.shift));
}

export function formatPlace(genome: Genome, place: number): string {
  const contig = genome.contigAt(place);
  return `${contig.name}:${positionOn(contig, place)}`;
}

/** In a form that `findStretch` reads. */
export function formatStretch(genome: Genome, { start, end }: Stretch): string {
  const last = Math.ceil(end) - 1;
  const contig = genome.contigAt(last);
  const to =
    contig === genome.contigAt(start)
      ? `-${positionOn(contig, last)}`
      : ACROSS_CONTIGS + formatPlace(genome, last);
  return formatPlace(genome, start) + to;
}

function findRegion(genome: Genome, text: string): Stretch | null {
  const region = parseRegion(text.replace(/\.\.|–/, '-'));
  const contig = region && genome.contigNamed(region.contig.trim());
  if (!region || !contig) return null;
  const stretch = stretchOn(contig, region.from, region.to);
  if (stretch) return stretch;
  const [first, last] = [contig.firstRow, contig.endRow - 1].map((row) =>
    positionOn(contig, genome.place[row]),
  );
  throw new InputError(`Contig ${contig.name} has markers only from ${first} to ${last}.`);
}

/**
 * A contig, `contig:from-to`, `contig:position`, `contig:position..contig:position` or a gene.
 * Null for other text. A region with nothing to show throws.
 */
export function findStretch(genome: Genome, typed: string): Stretch | null {
  const text = typed.trim();
  const contig = genome.contigNamed(text);
  if (contig) return { start: contig.start, end: contig.end };
  const ends = text.split(ACROSS_CONTIGS);
  if (ends.length === 2 && ends.every((end) => end.includes(':'))) {
    const [from, to] = ends.map((end) => findRegion(genome, end));
    if (from && to && from.start < to.end) return { start: from.start, end: to.end };
  }
  const name = text.toUpperCase();
  const gene = () => genome.genes.find((candidate) => candidate.name.toUpperCase() === name);
  return findRegion(genome, text) ?? gene() ?? null;
}

/** A bare `1.5Mb` or `1.5Mb-2Mb`, on the contig in the middle of the view. */
export function findNearby(genome: Genome, view: Stretch, text: string): Stretch | null {
  return findRegion(genome, `${genome.contigAt((view.start + view.end) / 2).name}:${text.trim()}`);
}
