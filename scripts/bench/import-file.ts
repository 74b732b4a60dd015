import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { type PackedBlock, unpack } from '../../lib/store/packed-blocks';
import type { Transaction } from '../../lib/store/records/transaction';
import { csvOf, type SampleRow } from './sample-data';
import type { Run } from './session';

export async function writeCsv({ scratch }: Run, name: string, rows: SampleRow[]): Promise<string> {
  const path = join(scratch, `${name}.csv`);
  await writeFile(path, csvOf(rows));
  return path;
}

/** Nobody finds a file sooner. */
const PICKING_MS = 500;

export async function pickFile(panel: Page, path: string): Promise<void> {
  const [chooser] = await Promise.all([
    panel.waitForEvent('filechooser'),
    panel.getByRole('button', { name: 'Import a statement' }).click(),
  ]);
  await panel.waitForTimeout(PICKING_MS);
  await chooser.setFiles(path);
}

/** The picker never opens, so the Worker starts only now, as it does for a dropped file. */
export function handOverFile(panel: Page, path: string): Promise<void> {
  return panel.locator('input[type=file]').first().setInputFiles(path);
}

export async function openMoney(panel: Page): Promise<void> {
  await panel.getByRole('button', { name: 'Money', exact: true }).click();
  await panel.getByRole('button', { name: 'Import a statement' }).waitFor();
}

/**
 * From choosing the file in Money until the panel says that it is imported, or that it adds nothing.
 * The preview's button is pressed as soon as it shows.
 */
export async function timeImport(panel: Page, path: string, give = pickFile): Promise<number> {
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
  await give(panel, path);
  return watch.evaluate(({ ms }) => ms);
}

export async function storedRows(panel: Page): Promise<Transaction[]> {
  const blocks = await panel.evaluate(async () =>
    JSON.stringify(await probe.result((await probe.store('blocks')).getAll())),
  );
  return (JSON.parse(blocks) as PackedBlock[]).flatMap((block) => unpack(block).rows);
}
