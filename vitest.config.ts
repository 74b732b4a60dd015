import { defineConfig } from 'vitest/config';
import { WxtVitest } from 'wxt/testing/vitest-plugin';

export default defineConfig(({ mode }) => ({
  plugins: [WxtVitest()],
  test: {
    include: [`tests/${['live', 'fixtures'].includes(mode) ? mode : 'unit'}/**/*.test.ts`],
    setupFiles: ['fake-indexeddb/auto'],
    // Vitest would leave a core free, which on two cores doubles the run.
    maxWorkers: '100%',
    // Guards against hangs, not measures of speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    // Tests expect American numbers and dates, whatever this computer's language.
    env: { LC_ALL: 'en_US.UTF-8' },
  },
}));
