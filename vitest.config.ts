import { defineConfig } from 'vitest/config';
import { WxtVitest } from 'wxt/testing/vitest-plugin';

export default defineConfig(({ mode }) => ({
  plugins: [WxtVitest()],
  test: {
    include: [`tests/${['live', 'fixtures'].includes(mode) ? mode : 'unit'}/**/*.test.ts`],
    setupFiles: ['fake-indexeddb/auto'],
    // Vitest would leave a core free, which on two cores doubles the run.
    maxWorkers: '100%',
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
  },
}));
