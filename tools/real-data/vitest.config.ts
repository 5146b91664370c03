import { defineConfig } from 'vitest/config';
// eslint-disable-next-line @nx/enforce-module-boundaries -- the root config is in no project
import { alias } from '../../vitest.config.js';

export default defineConfig({
  resolve: { alias },
  test: { include: ['tools/real-data/*.test.ts'], testTimeout: 300_000, maxWorkers: 2 },
});
