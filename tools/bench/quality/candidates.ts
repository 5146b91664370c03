import {
  contigOfRow,
  describeMarker,
  evaluate,
  type Library,
  type PanelMarker,
  type ResolvedSettings,
} from '@snpfront/core';

export interface Candidate extends PanelMarker {
  /** The contig's span. */
  from: number;
  to: number;
}

/** The markers that pass the default filters: what every baseline may choose from. */
export function candidatesOf(library: Library, settings: ResolvedSettings): Candidate[] {
  return [...library.position.keys()]
    .map((row) => {
      const { firstRow, endRow } = contigOfRow(library, row);
      return {
        ...describeMarker(library, settings, row),
        from: library.position[firstRow],
        to: library.position[endRow - 1],
      };
    })
    .filter(
      ({ alleles, maf }) =>
        (maf ?? 0.5) >= settings.minMaf && /^[ACGT]\/[ACGT]$/.test(alleles ?? 'A/C'),
    );
}

/** Exact, by the same scorer as our own panels. */
export function coverageOf(
  library: Library,
  settings: ResolvedSettings,
  panel: readonly Candidate[],
): number {
  return evaluate(
    library,
    settings,
    panel.map(({ contig, position }) => `${contig}:${position}`),
  ).panel.coverage;
}
