import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { csvOf, type SampleRow } from './sample-data';
import type { Run } from './session';

export async function writeCsv({ scratch }: Run, name: string, rows: SampleRow[]): Promise<string> {
  const path = join(scratch, `${name}.csv`);
  await writeFile(path, csvOf(rows));
  return path;
}

export async function pickFile(panel: Page, path: string): Promise<void> {
  const [chooser] = await Promise.all([
    panel.waitForEvent('filechooser'),
    panel.getByRole('button', { name: 'Import a statement' }).click(),
  ]);
  // Nobody finds a file sooner.
  await panel.waitForTimeout(500);
  await chooser.setFiles(path);
}

export async function openMoney(panel: Page): Promise<void> {
  await panel.getByRole('button', { name: 'Money', exact: true }).click();
  await panel.getByRole('button', { name: 'Import a statement' }).waitFor();
}

/**
 * From choosing the file in Money until the panel says that it is imported, or that it adds nothing.
 * The preview's button is pressed as soon as it shows.
 */
export async function timeImport(panel: Page, path: string): Promise<number> {
  const watch = await panel.evaluateHandle(() => {
    const button = (name: RegExp): HTMLButtonElement | undefined =>
      [...document.querySelectorAll<HTMLButtonElement>('dialog button')].find(({ textContent }) =>
        name.test(textContent),
      );
    const run = async (): Promise<number> => {
      const start = await new Promise<number>((resolve) =>
        addEventListener('input', () => resolve(performance.now()), { capture: true, once: true }),
      );
      const next = await probe.until(() => button(/^(Import [\d,]+ transactions|Done)$/));
      if (next.textContent !== 'Done') {
        next.click();
        await probe.until(() => !document.querySelector('dialog'));
      }
      return performance.now() - start;
    };
    return { ms: run() };
  });
  await pickFile(panel, path);
  return watch.evaluate(({ ms }) => ms);
}

export function storedLedger(panel: Page): Promise<{ rows: number; sum: number; categorised: number }> {
  return panel.evaluate(async () => {
    const blocks = await probe.result((await probe.store('blocks')).getAll());
    const rows: Array<{ amount: number; categoryId: string | null }> = blocks.flatMap((block) => block.rows);
    return {
      rows: rows.length,
      sum: rows.reduce((sum, { amount }) => sum + amount, 0),
      categorised: rows.filter(({ categoryId }) => categoryId).length,
    };
  });
}
