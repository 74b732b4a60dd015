import type { Page } from '@playwright/test';

/** Runs in the page. Whatever sticks out sideways, and words that are cut short or broken in two. */
function layoutFaults(): string[] {
  const front = [...document.querySelectorAll('body, dialog[open]')].at(-1) ?? document.body;
  return [...front.querySelectorAll<HTMLElement>('*')].flatMap((element) => {
    const { clientWidth, clientHeight, scrollWidth, scrollHeight, textContent } = element;
    if (clientWidth <= 1 || !element.checkVisibility() || element.closest('[role=tablist], svg')) return [];
    const { overflowX, textOverflow, webkitLineClamp } = getComputedStyle(element);
    const words = `“${textContent.slice(0, 60)}”`;
    const isWide = scrollWidth > clientWidth + 1;
    if (textOverflow === 'ellipsis' ? isWide : webkitLineClamp !== 'none' && scrollHeight > clientHeight + 2)
      return `shortened: ${words}`;
    if (isWide && element.querySelector(':scope > table')) return `table scrolls: ${words}`;
    if (isWide && overflowX !== 'visible' && !element.matches('input')) return `overflow: ${words}`;
    const isOutside = element.getBoundingClientRect().right > innerWidth + 1 && !element.closest('table');
    return isOutside ? `overflow: ${words}` : [];
  });
}

export async function findLayoutFaults(page: Page): Promise<string[]> {
  return [...new Set(await page.evaluate(layoutFaults))];
}
