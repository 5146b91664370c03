import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { companionsAt, fileAt, readLibrary, type ReadOptions } from '@snpfront/formats';
import { afterAll } from 'vitest';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const DATA = resolve(ROOT, process.env.SNPFRONT_DATA ?? '../shared/data');

if (!existsSync(join(DATA, 'INDEX.tsv'))) {
  throw new Error(`${DATA} has no INDEX.tsv. Set SNPFRONT_DATA to the folder of real files.`);
}

export function dataPath(name: string): string {
  return join(DATA, name);
}

export function rowsOf(text: string, separator: string | RegExp = '\t'): string[][] {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== '');
  return lines.map((line) => line.trim().split(separator));
}

/** Every file with its independent counts; `records` is NaN for one that lists no markers. */
export const INDEX = rowsOf(readFileSync(dataPath('INDEX.tsv'), 'utf8'))
  .slice(1)
  .map(([name, , , records, samples]) => ({ name, records: +records, samples: +samples }));

export function readData(name: string, options: ReadOptions = {}): ReturnType<typeof readLibrary> {
  const path = dataPath(name);
  return readLibrary(fileAt(path), { ...options, companions: companionsAt(path) });
}

/** Returns the program's standard output, and throws if it fails or is not installed. */
export function runProgram(program: string, ...args: string[]): string {
  return execFileSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe' });
}

export function snpfront(...args: string[]): string {
  return runProgram(process.execPath, join(ROOT, 'dist/snpfront.js'), ...args);
}

/** Names files in a folder that is removed after the calling file's tests. */
export function scratchFolder(): (name: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'snpfront-data-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name) => join(folder, name);
}
