import { contigKey, type Annotations, type Library } from '@snpfront/core';
import { errorAt, listNames } from '../input/messages';

export interface AnnotationReport {
  /** Of the library's contigs, how many the annotations speak of. */
  matchedContigs: number;
  /** Named by the annotations, but not in the library. */
  unmatchedContigs: string[];
  /** In the library, but not named by the annotations. */
  bareContigs: string[];
  warnings: string[];
}

/** A new library with these annotations in place of any of the same kind. `file` names them in messages. */
export function annotateLibrary(
  library: Library,
  annotations: Annotations,
  file: { name: string },
): { library: Library; report: AnnotationReport } {
  const { genes = [], codingRegions = [], geneticMap = [] } = annotations;
  const named = [...new Set([...genes, ...codingRegions, ...geneticMap].map((it) => it.contig))];
  const own = library.contigs.map(({ name }) => name);
  const without = (names: string[], others: string[]) => {
    const keys = new Set(others.map(contigKey));
    return names.filter((name) => !keys.has(contigKey(name)));
  };
  const [unmatchedContigs, bareContigs] = [without(named, own), without(own, named)];
  const matchedContigs = own.length - bareContigs.length;
  if (matchedContigs === 0) {
    throw errorAt(
      file,
      null,
      `none of its contigs (${listNames(named.slice(0, 5))}) is in the library (${listNames(own.slice(0, 5))}). Give a file of the same build, with the same contig names.`,
    );
  }
  const warnings = [
    unmatchedContigs.length > 0 &&
      `The library has no contig called ${listNames(unmatchedContigs)}.`,
    bareContigs.length > 0 && `The file has nothing for the contigs ${listNames(bareContigs)}.`,
  ].filter((warning) => warning !== false);
  return {
    library: { ...library, annotations: { ...library.annotations, ...annotations } },
    report: { matchedContigs, unmatchedContigs, bareContigs, warnings },
  };
}
