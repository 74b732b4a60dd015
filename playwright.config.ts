import { defineConfig } from '@playwright/test';

// These tests drive what `npm run build` last built.
export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  globalSetup: './tests/support/jitter.ts',
  retries: 0,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Guards against hangs, not measures of speed.
  timeout: 120_000,
  expect: { timeout: 15_000 },
});
