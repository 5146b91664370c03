import { LibraryBuilder, type Library, type MarkerRecord } from '@snpfront/core';
import type { Limits } from '../input/limits';
import type { Line } from '../input/lines';
import { counted, LineFault } from '../input/messages';
import { isMissing, isSpreadsheetError } from './cell-values';

export interface LibrarySummary {
  format: string;
  markers: number;
  contigs: number;
  samples: number;
  /** Rows left out, by reason. With `markers`, these sum to the file's data rows. */
  skipped: Record<string, number>;
  /** Where the frequencies came from, most used first; null if there are none. */
  mafSource: string | null;
  warnings: string[];
}

function overLimit(limit: number, noun: string): LineFault {
  const cure = 'Filter the file, or split it by contig.';
  return new LineFault(`the file has more than the limit of ${counted(limit, noun)}. ${cure}`);
}

/** Every reader hands its rows to this: the one place that keeps, skips, warns and counts. */
export class MarkerCollector {
  private readonly builder = new LibraryBuilder();
  private readonly skipped: Record<string, number> = {};
  private readonly mafSources = new Map<string, { count: number }>();
  private readonly lineWarnings = new Map<string, { text: string; count: number }>();
  private readonly notes: string[] = [];
  private readonly placedContigs = new Set<string>();
  private textLength = 0;

  constructor(private readonly limits: Limits) {}

  /** `record.position` is NaN where the row has none. */
  add(record: MarkerRecord, mafSource: string): void {
    if (!this.isPlaced(record.contig)) return this.skip('no contig');
    if (!(record.position >= 1)) return this.skip('no position');
    const { markers, textLength } = this.limits;
    if (this.builder.markerCount >= markers) throw overLimit(markers, 'marker');
    this.textLength += (record.id?.length ?? 0) + (record.alleles?.length ?? 0);
    if (this.textLength > textLength) throw overLimit(textLength, 'id and allele letter');
    this.builder.add(record);
    if (record.maf === undefined || Number.isNaN(record.maf)) return;
    const source = this.mafSources.get(mafSource);
    if (source) source.count++;
    else this.mafSources.set(mafSource, { count: 1 });
  }

  note(message: string): void {
    this.notes.push(message);
  }

  /** Reports the first line of each kind of oddity, and counts the rest. */
  warn(kind: string, line: Line, message: string): void {
    const known = this.lineWarnings.get(kind);
    if (known) known.count++;
    else this.lineWarnings.set(kind, { text: `Line ${line.number}: ${message}`, count: 1 });
  }

  finish(format: string, samples: number): { library: Library; summary: LibrarySummary } {
    const markers = this.builder.markerCount;
    const library = this.builder.finish(samples);
    const sources = [...this.mafSources].sort((first, second) => second[1].count - first[1].count);
    const unknown = sources.reduce((rest, [, { count }]) => rest - count, markers);
    const warnings = [
      ...this.notes,
      ...[...this.lineWarnings.values()].map(({ text, count }) =>
        count === 1 ? text : `${text} The same on ${counted(count - 1, 'more line')}.`,
      ),
    ];
    if (sources.length > 0 && unknown > 0) {
      warnings.push(`The frequency is unknown for ${counted(unknown, 'marker')}.`);
    }
    if (markers === 0) warnings.push('The file has no marker with a contig and a position.');
    const mafSource = sources.map(([name]) => name).join(', ') || null;
    const [contigs, skipped] = [library.contigs.length, this.skipped];
    return {
      library,
      summary: { format, markers, contigs, samples, skipped, mafSource, warnings },
    };
  }

  private isPlaced(contig: string): boolean {
    if (this.placedContigs.has(contig)) return true;
    if (isMissing(contig) || isSpreadsheetError(contig) || /^(chr)?0+$/i.test(contig)) return false;
    if (this.placedContigs.size >= this.limits.contigs) {
      throw overLimit(this.limits.contigs, 'contig');
    }
    this.placedContigs.add(contig);
    return true;
  }

  private skip(reason: string): void {
    this.skipped[reason] = (this.skipped[reason] ?? 0) + 1;
  }
}
