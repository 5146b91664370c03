import type { InputFile } from './input-file';
import type { StreamOptions } from './limits';
import { forEachLine } from './lines';

export interface HeadLine {
  text: string;
  number: number;
}

const MOST_LINES = 300;
const MOST_BYTES = 1 << 20;

/** The first lines that are not blank, by which a format and its columns are recognised. */
export async function readHead(file: InputFile, options: StreamOptions): Promise<HeadLine[]> {
  const head: HeadLine[] = [];
  let bytes = 0;
  await forEachLine(
    file,
    { signal: options.signal, limits: options.limits },
    (line) => {
      // A VCF can have a `##` line for each of 50,000 contigs; the first tells enough.
      const isMeta = line.bytes[line.start] === 35 && line.bytes[line.start + 1] === 35;
      if (line.isBlank() || (isMeta && head.length > 0)) return;
      head.push({ text: line.text(), number: line.number });
      bytes += line.end - line.start;
    },
    () => head.length >= MOST_LINES || bytes > MOST_BYTES,
  );
  return head;
}
