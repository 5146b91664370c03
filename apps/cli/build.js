import { chmod, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const COMMAND = 'dist/snpfront.js';
const SHEBANG = '#!/usr/bin/env node\n';

await mkdir('dist', { recursive: true });
for (const name of await readdir('dist')) {
  if (name.endsWith('.js')) await rm(`dist/${name}`);
}

// Chunks stay flat, since the code finds the other entries beside itself.
await build({
  entryPoints: {
    snpfront: 'apps/cli/src/main.ts',
    'thread-entry': 'libs/threads/src/thread.ts',
    'postgres-supervisor': 'libs/database/src/embedded/postgres-supervisor.js',
  },
  outdir: 'dist',
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  // Every thread loads zod, and its hundred files take a fifth of a second to import one by one.
  alias: { zod: fileURLToPath(import.meta.resolve('zod')) },
  logLevel: 'warning',
});

const code = await readFile(COMMAND, 'utf8');
if (!code.startsWith('#!')) await writeFile(COMMAND, SHEBANG + code);
await chmod(COMMAND, 0o755);
