import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packageFile } from '@snpfront/database';

/** Runs the built command (`npm test` builds it) until it says that it is ready, or exits. */
export async function startCommand(args: string[], databaseUrl = '', environment = {}) {
  const child = spawn(process.execPath, [packageFile('dist/snpfront.js'), ...args], {
    env: { ...process.env, DATABASE_URL: databaseUrl, ...environment },
  });
  const exit = once(child, 'close').then(([code]) => code);
  let [output, errors] = ['', ''];
  child.stderr.on('data', (text) => (errors += text));
  const ready = new Promise((resolve) =>
    child.stdout.on('data', (text) => /ready.*\n/.test((output += text)) && resolve(null)),
  );
  await Promise.race([ready, exit]);
  return {
    url: /http:\S+/.exec(output)?.[0] ?? '',
    errors: () => errors,
    exit,
    /** Resolves with the exit code. */
    stop(signal: NodeJS.Signals) {
      child.kill(signal);
      return exit;
    },
  };
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
