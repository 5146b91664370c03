/** Strings packed as UTF-8: ten million JavaScript strings would take several times the memory. */
export interface TextColumn {
  readonly bytes: Uint8Array;
  /** Row i is `bytes[offsets[i] .. offsets[i + 1])`. */
  readonly offsets: Uint32Array;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function textAt(column: TextColumn, row: number): string {
  return decoder.decode(column.bytes.subarray(column.offsets[row], column.offsets[row + 1]));
}

export function compareTexts(column: TextColumn, first: number, second: number): number {
  const { bytes, offsets } = column;
  const firstLength = offsets[first + 1] - offsets[first];
  const secondLength = offsets[second + 1] - offsets[second];
  for (let i = 0; i < Math.min(firstLength, secondLength); i++) {
    const difference = bytes[offsets[first] + i] - bytes[offsets[second] + i];
    if (difference !== 0) return difference;
  }
  return firstLength - secondLength;
}

export function selectTexts(column: TextColumn, rows: Uint32Array): TextColumn {
  const offsets = new Uint32Array(rows.length + 1);
  for (let i = 0; i < rows.length; i++) {
    offsets[i + 1] = offsets[i] + column.offsets[rows[i] + 1] - column.offsets[rows[i]];
  }
  const bytes = new Uint8Array(offsets[rows.length]);
  for (let i = 0; i < rows.length; i++) {
    let from = column.offsets[rows[i]];
    for (let to = offsets[i]; to < offsets[i + 1]; to++) bytes[to] = column.bytes[from++];
  }
  return { bytes, offsets };
}

export class TextColumnBuilder {
  private bytes = new Uint8Array(4096);
  private offsets = new Uint32Array(1024);
  private count = 0;

  push(text: string): void {
    let end = this.reserve(text.length * 3);
    // A loop beats TextEncoder on short ASCII, which nearly every id is.
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) {
        end += encoder.encodeInto(text.slice(i), this.bytes.subarray(end)).written;
        break;
      }
      this.bytes[end++] = code;
    }
    this.offsets[++this.count] = end;
  }

  finish(): TextColumn {
    return {
      bytes: this.bytes.slice(0, this.offsets[this.count]),
      offsets: this.offsets.slice(0, this.count + 1),
    };
  }

  private reserve(byteCount: number): number {
    const start = this.offsets[this.count];
    if (start + byteCount > this.bytes.length) {
      const bytes = new Uint8Array(Math.ceil((start + byteCount) * 1.5));
      bytes.set(this.bytes);
      this.bytes = bytes;
    }
    if (this.count + 2 > this.offsets.length) {
      const offsets = new Uint32Array(Math.ceil(this.offsets.length * 1.5));
      offsets.set(this.offsets);
      this.offsets = offsets;
    }
    return start;
  }
}
