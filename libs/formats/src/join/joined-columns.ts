import {
  numberColumns,
  textAt,
  TextColumnBuilder,
  type Library,
  type MarkerRecord,
  type NumberColumn,
  type TextColumn,
} from '@snpfront/core';

/** The values that a table gives, laid over a library's own. The library itself never changes. */
export class JoinedColumns {
  matchedMarkers = 0;
  private readonly numbers: Partial<Record<NumberColumn, Float64Array>> = {};
  private readonly flanks = new TextColumnBuilder();
  /** For each row of the library, which match gave its values, from 1; 0 if none did. */
  private readonly matchOfRow: Uint32Array;

  constructor(
    private readonly library: Library,
    private readonly names: readonly NumberColumn[],
  ) {
    this.matchOfRow = new Uint32Array(library.position.length);
  }

  /** False, with no change, if the row has its values already. */
  set(row: number, record: MarkerRecord): boolean {
    if (this.matchOfRow[row] > 0) return false;
    this.matchOfRow[row] = ++this.matchedMarkers;
    this.flanks.push(record.flanks ?? '');
    for (const name of this.names) {
      const value = record[name] ?? NaN;
      if (Number.isNaN(value)) continue;
      this.numbers[name] ??=
        this.library[name]?.slice() ?? new Float64Array(this.matchOfRow.length).fill(NaN);
      this.numbers[name][row] = value;
    }
    return true;
  }

  finish(): Library {
    const numbers = numberColumns((name) => this.numbers[name] ?? this.library[name]);
    return { ...this.library, ...numbers, flanks: this.mergedFlanks() };
  }

  private mergedFlanks(): TextColumn | null {
    const [given, own] = [this.flanks.finish(), this.library.flanks];
    if (given.bytes.length === 0) return own;
    const merged = new TextColumnBuilder();
    this.matchOfRow.forEach((match, row) => {
      merged.push((match > 0 && textAt(given, match - 1)) || (own ? textAt(own, row) : ''));
    });
    return merged.finish();
  }
}
