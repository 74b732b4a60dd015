import type { Page } from '@playwright/test';
import { check, type Figure, median, repeat, timeFigure } from './figure';
import { HOUSEHOLDS, inHousehold } from './household';
import { RARE_WORD } from './sample-records';
import type { Run } from './session';

const RUNS = 5;
const MOST_MS = 100;
/** A letter, a common word, two words, an amount, a rare word and a slip of the finger. */
const QUERIES = ['s', 'budget', 'mortgage rate', '1,200', RARE_WORD, 'retirment'];

/** Enters the query, opening Search first if it is closed, and times until that query's hits are drawn. */
function timeQuery(panel: Page, query: string): Promise<{ ms: number; hits: number }> {
  return panel.evaluate(async (query) => {
    const start = performance.now();
    const find = (): HTMLInputElement | null => document.querySelector('dialog input[type=search]');
    if (!find()) document.querySelector<HTMLElement>('button[aria-label=Search]')?.click();
    const field = await probe.until(find);
    // Through the prototype, as typing does, or React sees no change.
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set?.call(field, query);
    field.dispatchEvent(new Event('input', { bubbles: true }));
    await Promise.resolve();
    const list = await probe.until(() => document.querySelector('[aria-label=Results][aria-busy=false]'));
    return { ms: (await probe.painted()) - start, hits: list.children.length };
  }, query);
}

async function timeSearch(panel: Page): Promise<{ opening: number[]; slowest: number[] }> {
  const byQuery = QUERIES.map((): number[] => []);
  const opening = await repeat(RUNS, async () => {
    const first = await timeQuery(panel, RARE_WORD);
    check(`Hits for "${RARE_WORD}"`, first.hits, 1);
    for (const [at, query] of QUERIES.entries()) byQuery[at]?.push((await timeQuery(panel, query)).ms);
    await panel.getByRole('button', { name: 'Close', exact: true }).click();
    await panel.waitForTimeout(300);
    return first.ms;
  });
  return { opening, slowest: byQuery.reduce((a, b) => (median(b) > median(a) ? b : a)) };
}

export async function measureSearch(run: Run): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const household of HOUSEHOLDS) {
    const { opening, slowest } = await inHousehold(run, household, ({ panel }) => timeSearch(panel));
    figures.push(
      timeFigure(`Search, ${household}: slowest of ${QUERIES.length} queries`, slowest, MOST_MS),
      timeFigure('… from opening Search to a hit in the oldest chat', opening),
    );
  }
  return figures;
}
