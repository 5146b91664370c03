import { commandScript, prepare, run } from './workspace.js';

prepare();
run(process.execPath, [commandScript('vitest'), 'run', ...process.argv.slice(2)]);
