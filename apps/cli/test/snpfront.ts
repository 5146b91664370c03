import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';

export const COMMAND = fileURLToPath(new URL('../../../dist/snpfront.js', import.meta.url));

/** A scratch folder, removed after the file's tests, in which the built command runs. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'snpfront-cli-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const start = (line: string) =>
    spawn(process.execPath, [COMMAND, ...line.split(' ')], { cwd: folder });

  async function run(line: string, input = '') {
    const child = start(line);
    child.stdin.on('error', () => {}).end(input);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { stdout, stderr, status };
  }

  async function json(line: string) {
    const { stdout, stderr, status } = await run(`${line} --json`);
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  }

  return {
    folder,
    start,
    run,
    json,
    write: (name: string, content: string | Buffer) => writeFileSync(join(folder, name), content),
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
  };
}

/** Markers `m1`, `m2`, … about 1 kb apart on contig 1, of varied quality. */
export function markerTable(count: number): string {
  const rows = Array.from({ length: count }, (_, i) => {
    const position = (i + 1) * 1000 + ((i * 37) % 11) * 50;
    return `m${i + 1},1,${position},${(5 + ((i * 7) % 6)) / 10}\n`;
  });
  return `id,chr,pos,quality\n${rows.join('')}`;
}
