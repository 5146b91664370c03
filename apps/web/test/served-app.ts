import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const COMMAND = join(import.meta.dirname, '../../../dist/snpfront.js');

async function serve(dataDir: string, port: string) {
  const child = spawn(process.execPath, [COMMAND, 'serve', '--port', port, '--data-dir', dataDir], {
    env: { ...process.env, DATABASE_URL: '' },
  });
  const closed = once(child, 'close');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      const address = /ready.*?(http:\/\/[\w.]+:\d+)\D/.exec((output += text));
      if (address) resolve(address[1]);
    });
    closed.then(() => reject(new Error(`snpfront serve stopped:\n${output}`)), reject);
  });
  async function stop() {
    child.kill('SIGTERM');
    await closed;
  }
  return { url, stop };
}

/** The built `snpfront serve` (`npm test` builds it) on a temporary data directory. */
export async function serveApp() {
  const directory = mkdtempSync(join(tmpdir(), 'snpfront-web-'));
  // Under root, Postgres runs as another user, who must be able to enter.
  chmodSync(directory, 0o755);
  const dataDir = join(directory, 'data');
  let server = await serve(dataDir, '0');
  const { url } = server;
  return {
    url,
    stop: () => server.stop(),
    /** Starts again at the same address, with the same data. */
    async resume() {
      server = await serve(dataDir, new URL(url).port);
    },
    async remove() {
      await server.stop();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}
