import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { prepare, root } from './workspace.js';

/** npm cannot pass on a SIGKILL, so without this the server would outlive it. */
function stopWithParent(parent = process.ppid) {
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, 500).unref();
}

if (process.env.npm_lifecycle_event === 'start') stopWithParent();
prepare();

// In this process, so that signals reach the server directly.
const command = join(root, 'dist', 'snpfront.js');
process.argv.splice(1, 1, command, 'serve');
await import(pathToFileURL(command).href);
