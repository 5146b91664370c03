import { defineConfig } from 'vitest.config.js';
import { alias } from '../../vitest.config.js';

export default defineConfig({
  resolve: { alias },
  test: { include: ['tools/real-data/*.test.ts'], testTimeout: 300_000, maxWorkers: 2 },
});
