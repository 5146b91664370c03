import { buffer } from 'node:stream/consumers';
import { parseSettings } from '@snpfront/core';
import writeXlsxFile from 'write-excel-file/node';
import { writeExport, type RandomAccessFile } from '../src';

/** A context in which the library's `rows` are chosen; by default, all. */
export function contextOf(
  library,
  { rows = [...library.position.keys()], settings = {}, ...rest } = {},
) {
  const score = { markerCount: rows.length, cost: rows.length, coverage: 0.5, upperBound: 0.6 };
  const resolved = { model: 'distance', radius: 1000, spacing: 1000, quality: 'equal' };
  return {
    library,
    settings: parseSettings({ ...resolved, ...settings }),
    solution: { ...score, rows: Uint32Array.from(rows) },
    front: [score],
    ...rest,
  };
}

export const exported = (format, library, options?) =>
  buffer(writeExport(format, contextOf(library, options)));

export function workbook(sheets: Record<string, unknown[][]>): Promise<Buffer> {
  return writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
}

export function randomAccess(content: string | Buffer): RandomAccessFile & { bytesRead: number } {
  const bytes = Buffer.from(content);
  return {
    name: 'genome.fa',
    size: bytes.length,
    bytesRead: 0,
    async read(offset, length) {
      this.bytesRead += length;
      return bytes.subarray(offset, offset + length);
    },
  };
}
