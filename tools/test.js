import { commandScript, prepare, run } from './workspace.js';

prepare();
process.env.SNPFRONT_IS_BUILT = '1';
run(process.execPath, [commandScript('vitest'), 'run', ...process.argv.slice(2)]);
