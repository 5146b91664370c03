import { isAscii, isUtf8 } from 'node:buffer';
import type { InputFile } from './input-file';
import { limitsOf, type StreamOptions } from './limits';
import { counted, errorAt, placed } from './messages';
import { textBytes } from './text-encoding';

const [LF, CR] = [10, 13];
/** V8 copies a slice up to this length; a longer one would keep the whole chunk alive. */
const SHORT_TEXT = 12;
const windows1252 = new TextDecoder('windows-1252');

/** `bytes[start .. end)`, without the line break. One object is reused for every line. */
export class Line {
  bytes: Buffer = Buffer.alloc(0);
  start = 0;
  end = 0;
  number = 0;
  /** False for a last line that just stops, as in a file that was cut short. */
  hasBreak = true;

  /** The number of the first line that was not UTF-8; 0 if there was none. */
  firstLegacyLine = 0;

  private decoded: { bytes?: Buffer; ascii?: string } = {};

  /** UTF-8 where the bytes are valid as that, else Windows-1252. */
  text(start = this.start, end = this.end): string {
    if (end - start <= SHORT_TEXT) {
      // One decoding for each chunk is cheaper than one for each id.
      const { bytes } = this;
      if (this.decoded.bytes !== bytes) {
        this.decoded = { bytes, ascii: isAscii(bytes) ? bytes.toString('latin1') : undefined };
      }
      if (this.decoded.ascii) return this.decoded.ascii.slice(start, end);
    }
    const text = this.bytes.toString(undefined, start, end);
    if (!text.includes('\ufffd') || isUtf8(this.bytes.subarray(start, end))) return text;
    this.firstLegacyLine ||= this.number;
    // Without `stream`, some versions of Node decode this as Latin-1.
    return windows1252.decode(this.bytes.subarray(start, end), { stream: true });
  }

  isBlank(): boolean {
    for (let i = this.start; i < this.end; i++) if (this.bytes[i] > 32) return false;
    return true;
  }
}

function find(chunk: Buffer, byte: number, from: number): number {
  const index = chunk.indexOf(byte, from);
  return index < 0 ? chunk.length : index;
}

/** Visits each line, ended by LF, CRLF or CR, until the file ends or `isDone` says so. */
export async function forEachLine(
  file: InputFile,
  options: StreamOptions,
  visit: (line: Line) => void,
  isDone: () => boolean = () => false,
): Promise<void> {
  const { lineBytes } = limitsOf(options);
  const line = new Line();
  let pending: Buffer[] = [];
  let pendingLength = 0;
  let afterCr = false;

  function checkLength(length: number): void {
    if (length <= lineBytes) return;
    const cure = 'Check that this is a marker file, or drop some samples.';
    const cause = `the line is longer than the limit of ${counted(lineBytes, 'byte')}.`;
    throw errorAt(file, line.number + 1, `${cause} ${cure}`);
  }

  function emit(chunk: Buffer, start: number, end: number): void {
    checkLength(pendingLength + end - start);
    const isJoined = pendingLength > 0;
    line.bytes = isJoined ? Buffer.concat([...pending, chunk.subarray(start, end)]) : chunk;
    line.start = isJoined ? 0 : start;
    line.end = isJoined ? line.bytes.length : end;
    line.number++;
    if (isJoined) [pending, pendingLength] = [[], 0];
    visit(line);
  }

  function split(chunk: Buffer): void {
    let [start, nextLf, nextCr] = [0, -1, -1];
    while (start < chunk.length && !isDone()) {
      if (afterCr && chunk[start] === LF) start++;
      if (nextLf < start) nextLf = find(chunk, LF, start);
      if (nextCr < start) nextCr = find(chunk, CR, start);
      const end = Math.min(nextLf, nextCr);
      afterCr = nextCr < nextLf;
      if (end < chunk.length) emit(chunk, start, end);
      else if (start < end) {
        pending.push(chunk.subarray(start));
        checkLength((pendingLength += end - start));
      }
      start = end + 1;
    }
  }

  try {
    for await (const chunk of textBytes(file, options)) {
      split(chunk);
      if (isDone()) return;
    }
    line.hasBreak = false;
    if (pendingLength > 0) emit(Buffer.alloc(0), 0, 0);
    if (line.firstLegacyLine > 0) {
      options.onWarning?.(
        `Line ${line.firstLegacyLine} is not UTF-8 and was read as Windows-1252. If names look wrong, save the file as UTF-8.`,
      );
    }
  } catch (error) {
    throw placed(error, file, line.number);
  }
}
