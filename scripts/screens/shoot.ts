import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { accessibilityProblems } from '../../tests/support/accessible';
import { findLayoutFaults } from './faults';
import { PANEL, TAB, type Walk } from './walk';

/** At 320 px and in a tab the window grows to show all that scrolls. At 360 px it is as a user has it. */
const SIZES = [
  { name: '320', width: 320, height: 640, grows: true },
  { name: 'tab', ...TAB, height: 720, grows: true },
  { name: '360', ...PANEL, height: 640, grows: false },
];
const TALLEST = 3200;

export interface State {
  name: string;
  /** Each picture's file, by such names as "320-dark". */
  files: Record<string, string>;
  height: number;
  /** These fail the run. */
  faults: string[];
  /** Text cut short on purpose, for a person to judge. */
  notes: string[];
}

async function resize(page: Page, width: number, height: number): Promise<void> {
  await page.setViewportSize({ width, height });
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
}

/** How much of the screen or the dialog on top is scrolled out of view. A virtual list has no end worth seeing. */
function hiddenHeight(): number {
  const front = [...document.querySelectorAll('html, dialog[open]')].at(-1) ?? document.body;
  const scrollers = [front, ...front.querySelectorAll('.overflow-y-auto:not(:has([aria-setsize]))')];
  return Math.max(...scrollers.map(({ scrollHeight, clientHeight }) => scrollHeight - clientHeight));
}

export async function shoot(walk: Walk, folder: string, name: string): Promise<State> {
  const { page } = walk;
  const state: State = { name, files: {}, height: 0, faults: [], notes: [] };
  await walk.settle();
  for (const size of SIZES) {
    await resize(page, size.width, size.height);
    const hidden = size.grows ? await page.evaluate(hiddenHeight) : 0;
    // A dialog takes only part of the window.
    const height = Math.min(TALLEST, Math.ceil((size.height + hidden) * (hidden > 0 ? 1.03 : 1)));
    if (hidden > 0) await resize(page, size.width, height);
    if (size.name === '320') state.height = height;
    for (const fault of await findLayoutFaults(page))
      (fault.startsWith('overflow') ? state.faults : state.notes).push(`${size.name} ${fault}`);
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      const variant = `${size.name}-${colorScheme}`;
      const path = join(folder, `${name}.${variant}.png`);
      await page.screenshot({ path, animations: 'disabled' });
      state.files[variant] = path;
      if (size.name === '320')
        state.faults.push(...(await accessibilityProblems(page)).map((one) => `${variant} axe ${one}`));
    }
  }
  return state;
}
