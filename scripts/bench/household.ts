import type { Page } from '@playwright/test';
import { check } from './figure';
import { openMoney, pickFile, storedRows, writeCsv } from './import-file';
import { sampleRows } from './sample-data';
import { sampleRecords } from './sample-records';
import { inBrowser, type Run, type Session } from './session';

const SIZES = {
  tenth: { transactions: 10_000, chats: 200, documents: 20, memories: 20 },
  heavy: { transactions: 100_000, chats: 2000, documents: 200, memories: 200 },
};
export type Household = keyof typeof SIZES;
export const HOUSEHOLDS: Household[] = ['tenth', 'heavy'];
const ACCOUNTS = 4;
const ROWS_AT_A_TIME = 2000;

async function importAccounts(run: Run, panel: Page, transactions: number): Promise<void> {
  await openMoney(panel);
  for (let account = 1; account <= ACCOUNTS; account++) {
    await pickFile(
      panel,
      await writeCsv(run, `account-${account}`, sampleRows(transactions / ACCOUNTS, account)),
    );
    if (account > 1) await panel.getByLabel('Into account').selectOption('A new account');
    await panel.locator('dialog fieldset[aria-busy=false]').waitFor();
    await panel.getByLabel('New account’s name').fill(`Account ${account}`);
    await panel.getByRole('button', { name: /^Import [\d,]+ transactions$/ }).click();
    await panel.getByRole('dialog').waitFor({ state: 'detached' });
  }
  check('Stored transactions', (await storedRows(panel)).length, transactions);
}

async function putRows(panel: Page, table: string, rows: object[]): Promise<void> {
  for (let at = 0; at < rows.length; at += ROWS_AT_A_TIME) {
    await panel.evaluate(
      async ({ table, json }) => {
        const store = await probe.store(table, 'readwrite');
        for (const row of JSON.parse(json))
          store.put(table === 'documents' ? { ...row, content: new Blob([row.extractedText]) } : row);
        await new Promise((resolve, reject) => {
          store.transaction.oncomplete = resolve;
          store.transaction.onabort = () => reject(store.transaction.error);
        });
      },
      { table, json: JSON.stringify(rows.slice(at, at + ROWS_AT_A_TIME)) },
    );
  }
}

function buildProfile(run: Run, household: Household): Promise<string> {
  console.error(`Building the ${household} household…`);
  return inBrowser(run, 'connected', async ({ panel, profile }) => {
    await importAccounts(run, panel, SIZES[household].transactions);
    for (const [table, rows] of Object.entries(sampleRecords(SIZES[household])))
      await putRows(panel, table, rows);
    return profile;
  });
}

const profiles: Partial<Record<Household, Promise<string>>> = {};

/** Each call gets a fresh copy of the household, whose panel opens on its 500-message chat. */
export async function inHousehold<T>(
  run: Run,
  household: Household,
  body: (session: Session) => Promise<T>,
): Promise<T> {
  profiles[household] ??= buildProfile(run, household);
  return inBrowser(run, { copyOf: await profiles[household] }, body);
}
