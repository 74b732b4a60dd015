// Renders public/icon.svg to the PNGs that the manifest names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { ROOT } from './lib/run.mjs';
import { findTestBrowser } from './lib/test-browser.mjs';

const svg = readFileSync(join(ROOT, 'public/icon.svg'), 'utf8');
const browser = await chromium.launch({ executablePath: findTestBrowser() });
const page = await browser.newPage();
await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
for (const size of [16, 32, 48, 128]) {
  await page.setViewportSize({ width: size, height: size });
  await page.screenshot({ path: join(ROOT, `public/icon/${size}.png`), omitBackground: true });
}
await browser.close();
