import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { postgresUser } from './binaries';

const SUPERVISOR = fileURLToPath(new URL('./postgres-supervisor.js', import.meta.url));
const LOG_LINES_KEPT = 20;

export interface Supervised {
  /** Resolves when the program has ended, with the end of its log. */
  exit: Promise<{ succeeded: boolean; log: string }>;
  stop(): Promise<void>;
}

/** Runs a Postgres program on a cluster so that it ends when this process does. */
export function runSupervised(
  program: { command: string; args: string[]; cluster: string },
  onLogLine?: (line: string) => void,
): Supervised {
  const supervisor = spawn(
    process.execPath,
    [SUPERVISOR, JSON.stringify({ ...program, ...postgresUser })],
    {
      // Out of the terminal's process group, so that Ctrl-C lets the server finish its writes first.
      detached: true,
      windowsHide: true,
      stdio: ['pipe', 'ignore', 'pipe'],
      // PGDATA, PGPORT and the like belong to some other Postgres; we read its messages in English.
      env: {
        ...Object.fromEntries(
          Object.entries(process.env).filter(([name]) => !name.startsWith('PG')),
        ),
        LC_ALL: 'C',
      },
    },
  );
  const lines: string[] = [];
  createInterface(supervisor.stderr).on('line', (line) => {
    if (lines.push(line) > LOG_LINES_KEPT) lines.shift();
    onLogLine?.(line);
  });
  const exit: Supervised['exit'] = new Promise((resolve) => {
    supervisor.on('error', (error) => resolve({ succeeded: false, log: error.message }));
    supervisor.on('close', (code) => resolve({ succeeded: code === 0, log: lines.join('\n') }));
  });
  return {
    exit,
    async stop() {
      supervisor.stdin.destroy();
      await exit;
    },
  };
}
