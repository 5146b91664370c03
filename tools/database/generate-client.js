import { commandScript, run } from '../workspace.js';

// Prisma downloads its schema engine unless this names an executable; generating never runs it.
process.env.PRISMA_SCHEMA_ENGINE_BINARY = process.execPath;
process.env.CHECKPOINT_DISABLE = '1';
run(process.execPath, [commandScript('prisma'), 'generate', '--no-hints'], { quiet: true });
