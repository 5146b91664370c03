import { LibraryBuilder, type Library, type MarkerRecord } from '@snpfront/core';
import type { Limits } from '../input/limits';
import type { Line } from '../input/lines';
import { counted, LineFault } from '../input/messages';
import { Remarks } from '../input/remarks';
import { isMissing, isSpreadsheetError } from './cell-values';

export interface MarkerCounts {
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

export interface SkippedRow {
  line: number;
  reason: string;
  text: string;
}

const SKIPPED_TEXT_BYTES = 1000;

export function skippedRow(reason: string, line: Line): SkippedRow {
  const end = Math.min(line.end, line.start + SKIPPED_TEXT_BYTES);
  const text = end < line.end ? `${line.bytes.toString('utf8', line.start, end)}…` : line.text();
  return { line: line.number, reason, text };
}

function overLimit(limit: number, noun: string): LineFault {
  const cure = 'Filter the file, or split it by contig.';
  return new LineFault(`the file has more than the limit of ${counted(limit, noun)}. ${cure}`);
}

/** Every reader hands its rows to this: the one place that keeps, skips, warns and counts. */
export class MarkerCollector extends Remarks {
  private readonly builder = new LibraryBuilder();
  private readonly skipped: Record<string, number> = {};
  private readonly mafSources = new Map<string, { count: number }>();
  private readonly placedContigs = new Set<string>();
  private textLength = 0;
  private sampleNames: string[] = [];

  constructor(
    private readonly limits: Limits,
    private readonly onSkipped?: (row: SkippedRow) => void,
  ) {
    super();
  }

  /** `record.position` is NaN where the row has none. */
  add(record: MarkerRecord, mafSource: string, line: Line): void {
    if (!this.isPlaced(record.contig)) return this.skip('no contig', line);
    if (!(record.position >= 1)) return this.skip('no position', line);
    const { markers, textLength } = this.limits;
    if (this.builder.markerCount >= markers) throw overLimit(markers, 'marker');
    this.textLength += (record.id?.length ?? 0) + (record.alleles?.length ?? 0);
    this.textLength += record.flanks?.length ?? 0;
    if (this.textLength > textLength) throw overLimit(textLength, 'id, allele and flank letter');
    this.builder.add(record);
    if (this.builder.genotypeBytes > this.limits.genotypeBytes) this.dropGenotypes();
    if (record.maf === undefined || Number.isNaN(record.maf)) return;
    const source = this.mafSources.get(mafSource);
    if (source) source.count++;
    else this.mafSources.set(mafSource, { count: 1 });
  }

  /** The samples' names, in the order of their calls. */
  nameSamples(names: string[]): void {
    this.sampleNames = names;
  }

  dropGenotypes(): void {
    this.builder.dropGenotypes();
    this.note(
      `The genotypes would take more than ${counted(this.limits.genotypeBytes, 'byte')} and were not kept, so the linkage model cannot use them. Filter the file by frequency, or keep fewer samples.`,
    );
  }

  skip(reason: string, line: Line): void {
    this.skipped[reason] = (this.skipped[reason] ?? 0) + 1;
    this.onSkipped?.(skippedRow(reason, line));
  }

  finish(format: string, samples: number): { library: Library; counts: MarkerCounts } {
    const markers = this.builder.markerCount;
    const library = this.builder.finish(this.sampleNames);
    const sources = [...this.mafSources].sort((first, second) => second[1].count - first[1].count);
    const unknown = sources.reduce((rest, [, { count }]) => rest - count, markers);
    const warnings = this.warnings();
    if (sources.length > 0 && unknown > 0) {
      warnings.push(`The frequency is unknown for ${counted(unknown, 'marker')}.`);
    }
    if (markers === 0) warnings.push('The file has no marker with a contig and a position.');
    const mafSource = sources.map(([name]) => name).join(', ') || null;
    const [contigs, skipped] = [library.contigs.length, this.skipped];
    return {
      library,
      counts: { format, markers, contigs, samples, skipped, mafSource, warnings },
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
}
