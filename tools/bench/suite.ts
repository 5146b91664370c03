export interface Figure {
  /** What was measured, such as `Cattle 80K, whole process`. */
  name: string;
  /** The figure with its unit, beside its baseline and their ratio where it has one. */
  measured: string;
  /** Absent for a figure that is only reported. */
  target?: { text: string; met: boolean };
}

export interface BenchContext {
  /** A path in a folder that is removed at the end. Suites share it, so inputs are made once. */
  scratch(name: string): string;
  /** A path in the folder of real files. */
  data(name: string): string;
  /** A path in bench-results/, for plots and tables to keep. */
  result(name: string): string;
  /** Smaller inputs and fewer seeds, to check that a suite works. Its figures mean little. */
  quick: boolean;
}

export interface Suite {
  /** The argument to `npm run bench --` that runs it alone. */
  name: string;
  title: string;
  run(context: BenchContext): AsyncIterable<Figure>;
}

export const seconds = (value: number) => `${Number(value.toPrecision(3))} s`;
export const megabytes = (value: number) => `${Math.round(value).toLocaleString('en-US')} MB`;
export const ratio = (value: number) => `${Number(value.toPrecision(3))}×`;
export const percent = (share: number) => `${Number((100 * share).toPrecision(2))}%`;
