import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from './app';
import { BUILD } from './chromium';

export const MOST_FIRST_SCRIPT_BYTES = 500_000;

/** The size of every script that the panel's page asks for until the field with this label shows. */
export async function scriptBytesUntil(app: App, label: string): Promise<number> {
  const page = await app.context.newPage();
  const paths = new Set<string>();
  page.on('request', (request) => paths.add(new URL(request.url()).pathname));
  await page.goto(`chrome-extension://${app.extensionId}/sidepanel.html`);
  await page.getByLabel(label, { exact: true }).waitFor();
  const scripts = [...paths].filter((path) => /\.m?js$/.test(path));
  await page.close();
  if (scripts.length === 0) throw new Error('The page was seen to load no script.');
  return scripts.reduce((sum, path) => sum + statSync(join(BUILD, path)).size, 0);
}
