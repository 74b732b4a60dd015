import { expect, type Page } from '@playwright/test';
import axeCore from 'axe-core';

declare const axe: typeof axeCore;

/** Whatever axe finds serious or critical. */
export async function accessibilityProblems(page: Page): Promise<string[]> {
  // Run in the page itself: axe's Playwright wrapper opens a tab, which would change the active one.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axeCore.source);
  return page.evaluate(async () => {
    // Text that is fading in would be judged at the wrong contrast, and more can arrive while axe works.
    const still = new CSSStyleSheet();
    still.replaceSync('*, ::backdrop { animation-duration: 0s !important; transition: none !important }');
    document.adoptedStyleSheets.push(still);
    const { violations } = await axe.run({ resultTypes: ['violations'], preload: false });
    document.adoptedStyleSheets.pop();
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 200)}\n${node.failureSummary}`),
      );
  });
}

export async function expectAccessible(page: Page): Promise<void> {
  expect(await accessibilityProblems(page), 'accessibility problems').toEqual([]);
}
