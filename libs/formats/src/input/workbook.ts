import { InputError } from '@snpfront/core';
import type { SheetData } from 'read-excel-file/node';
import { guardFormula } from '../table/cells';
import { peek, startsWith } from './chunks';
import type { InputFile } from './input-file';
import { limitsOf, type StreamOptions } from './limits';
import { errorAt, workbookTooLarge } from './messages';
import { unpackedBytes } from './unpack';

export interface Sheet {
  name: string;
  /** The sheet as tab-separated text, in which line n is row n. */
  text: InputFile;
}

const ROWS_IN_A_CHUNK = 1000;

function cellText(value: unknown, isAlone: boolean): string {
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '';
  if (typeof value !== 'string') return String(value ?? '');
  const plain = value.replace(/\p{Cc}/gu, ' ');
  // Readers drop the apostrophe that guards a formula in CSV; here it is the user's own.
  const text = plain.startsWith("'") ? guardFormula(plain) : plain;
  const needsQuotes = text.includes('"') || (!isAlone && text.startsWith('#'));
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

function rowText(row: SheetData[number]): string {
  const isAlone = row.slice(1).every((value) => value === null);
  return `${row.map((value) => cellText(value, isAlone)).join('\t')}\n`;
}

function asText(name: string, rows: SheetData): InputFile {
  async function* open(): AsyncGenerator<Uint8Array> {
    for (let first = 0; first < rows.length; first += ROWS_IN_A_CHUNK) {
      yield Buffer.from(
        rows
          .slice(first, first + ROWS_IN_A_CHUNK)
          .map(rowText)
          .join(''),
      );
    }
  }
  return { name, open };
}

async function zipBytes(file: InputFile, options: StreamOptions): Promise<Buffer | null> {
  const { workbookBytes } = limitsOf(options);
  const [start, chunks] = await peek(unpackedBytes(file, options), 4);
  const parts: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    if (!startsWith(start, 'PK\x03\x04')) return null;
    if ((length += chunk.length) > workbookBytes)
      throw workbookTooLarge(file, workbookBytes, 'byte');
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

/** The sheets of an xlsx file; null for any other file. */
export async function readWorkbook(
  file: InputFile,
  { signal, limits }: StreamOptions,
): Promise<Sheet[] | null> {
  const bytes = await zipBytes(file, { signal, limits });
  if (!bytes) return null;
  // Loaded on demand, so that other files do not pay for them at start-up.
  const { default: readXlsxFile } = await import('read-excel-file/node');
  const { checkedArchive } = await import('./workbook-archive');
  try {
    const sheets = await readXlsxFile(await checkedArchive(file, bytes, limitsOf({ limits })));
    return sheets.map(({ sheet, data }) => ({ name: sheet, text: asText(file.name, data) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cure = 'Copy it again, or save the sheet as CSV.';
    throw errorAt(file, null, `the Excel workbook or zip archive is damaged. ${cure}`);
  }
}
