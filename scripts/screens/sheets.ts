import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import type { State } from './shoot';

const SHEET_HEIGHT = 1500;
const SHEET_WIDTH = 1960;
const STYLE = `
  body { margin: 0; background: #888; font: bold 18px sans-serif; }
  section { padding: 0 8px 8px; }
  p { margin: 0; padding: 4px 0; }
  div { display: flex; gap: 8px; align-items: start; }
  aside { display: grid; gap: 8px; }
  aside img { width: 552px; }`;

function rowOf({ name, files }: State): string {
  const images = (...sizes: string[]): string =>
    sizes
      .flatMap((size) => ['light', 'dark'].map((scheme) => basename(files[`${size}-${scheme}`] ?? '')))
      .map((file) => `<a href="${file}"><img src="${file}"></a>`)
      .join('');
  return `<p>${name}</p><div>${images('320', '360')}<aside>${images('tab')}</aside></div>`;
}

/** A row to a state, with its six pictures: all in `index.html`, and a few to each numbered sheet. */
export async function writeSheets(page: Page, folder: string, states: State[]): Promise<void> {
  const sheets: State[][] = [];
  for (const state of states) {
    const last = sheets.at(-1);
    if (last && last.reduce((sum, { height }) => sum + height, state.height) <= SHEET_HEIGHT)
      last.push(state);
    else sheets.push([state]);
  }
  const index = join(folder, 'index.html');
  const sections = sheets.map((sheet) => `<section>${sheet.map(rowOf).join('')}</section>`);
  await writeFile(index, `<!doctype html><style>${STYLE}</style>${sections.join('')}`);
  await page.setViewportSize({ width: SHEET_WIDTH, height: SHEET_HEIGHT });
  await page.goto(pathToFileURL(index).href);
  for (const [at, section] of (await page.locator('section').all()).entries())
    await section.screenshot({ path: join(folder, `sheet-${at + 1}.png`) });
}
