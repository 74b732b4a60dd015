import { expect, type Page } from '@playwright/test';
import axeCore from 'axe-core';

/** Fails on anything that axe finds serious or critical. */
export async function expectAccessible(page: Page): Promise<void> {
  // Run in the page itself: axe's Playwright wrapper opens a tab, which would change the active one.
  await page.evaluate(axeCore.source);
  const problems = await page.evaluate(async () => {
    // Text that is still fading in would be judged at the wrong contrast.
    const ending = document.getAnimations().filter((animation) => {
      return animation.playState === 'running' && animation.effect?.getComputedTiming().endTime !== Infinity;
    });
    await Promise.allSettled(ending.map((animation) => animation.finished));
    const { violations } = await axe.run({ resultTypes: ['violations'], preload: false });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 200)}\n${node.failureSummary}`),
      );
  });
  expect(problems, 'accessibility problems').toEqual([]);
}
