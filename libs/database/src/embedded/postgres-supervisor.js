// Runs a Postgres program until standard input closes, which it does however the parent dies.
// JavaScript, so that plain Node can start it from the source tree too.
import { spawn } from 'node:child_process';
import { openSync } from 'node:fs';

const PATIENCE_MS = 15_000;

/** @type {{ command: string, args: string[], cluster: string, uid?: number, gid?: number }} */
const { command, args, cluster, uid, gid } = JSON.parse(process.argv[2]);

// Another user cannot walk through a private directory such as root's home, so it gets the cluster already open.
const opened = uid !== undefined && process.platform === 'linux' ? [openSync(cluster, 'r')] : [];
const postgres = spawn(command, ['-D', opened.length > 0 ? '/proc/self/fd/3' : cluster, ...args], {
  uid,
  gid,
  cwd: '/',
  stdio: ['ignore', 'ignore', 'pipe', ...opened],
});

// Postgres must not block or die on its log once the parent is gone.
process.stderr.on('error', () => postgres.stderr?.resume());
postgres.stderr?.pipe(process.stderr);
postgres.on('error', (error) => {
  console.error(error.message);
  process.exit(1);
});
postgres.on('close', (code) => process.exit(code ?? 1));

function stop() {
  // To Postgres, SIGINT is a clean fast shutdown and SIGQUIT an immediate one.
  postgres.kill('SIGINT');
  setTimeout(() => postgres.kill('SIGQUIT'), PATIENCE_MS);
}

process.stdin.on('close', stop).resume();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
