import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { prepare, root } from './workspace.js';

/** npm is our parent, or our parent's where the shell that it starts stays between us, as dash does. */
function npmProcessId() {
  const stat = `/proc/${process.ppid}/stat`;
  const shell = existsSync(stat) && /^\d+ \((?:da)?sh\) \S (\d+)/.exec(readFileSync(stat, 'utf8'));
  return shell ? Number(shell[1]) : process.ppid;
}

/** npm cannot pass on a SIGKILL, so without this the server would outlive it. */
function stopWithNpm(npm = npmProcessId()) {
  const timer = setInterval(() => {
    if (npmProcessId() === npm) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, 500).unref();
}

if (process.env.npm_lifecycle_event === 'start') stopWithNpm();
prepare();

// In this process, so that signals reach the server directly.
const command = join(root, 'dist', 'snpfront.js');
process.argv.splice(1, 1, command, 'serve');
await import(pathToFileURL(command).href);
