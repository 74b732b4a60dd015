/** What the extension has stored, read and written in one of its pages or its worker, without its own code. */
import { expect } from '@playwright/test';
import { Dexie } from 'dexie';
import { dumpOf } from './dump';

/** Puts the rows of `puts` and then reads the tables of `reads`, or all, in one transaction. Files come as text. */
function transact(page, database: string, { puts = {}, reads }): Promise<Record<string, unknown[]>> {
  return page.evaluate(
    async ({ database, json, reads }) => {
      const db = await new Promise((resolve, reject) => {
        const request = indexedDB.open(database);
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(new Error(`${database} does not open: ${request.error}`));
        // Looking must not make a database that is not there.
        request.onupgradeneeded = () => request.transaction.abort();
      });
      const written = Object.entries(JSON.parse(json, (_, value) => (value?.absent ? undefined : value)));
      const names = reads ?? [...db.objectStoreNames];
      const scope = [...names, ...written.map(([name]) => name)];
      const transaction = db.transaction(scope, written.length > 0 ? 'readwrite' : 'readonly');
      for (const [name, rows] of written) for (const row of rows) transaction.objectStore(name).put(row);
      const requests = names.map((name) => transaction.objectStore(name).getAll());
      db.close();
      await new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error);
      });
      for (const row of requests.flatMap(({ result }) => result))
        for (const [field, value] of Object.entries(row))
          if (value instanceof Blob) row[field] = await value.text();
      return Object.fromEntries(names.map((name, at) => [name, requests[at].result]));
    },
    // Playwright passes text far faster than many objects.
    { database, json: JSON.stringify(puts), reads },
  );
}

export async function storedRows(page, table: string, database = 'neocash') {
  return (await transact(page, database, { reads: [table] }))[table];
}

export function databaseNames(page): Promise<string[]> {
  return page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name).sort());
}

/** Every row of every database and storage area. */
export async function everyStore(page) {
  const storage = await page.evaluate(async () => {
    const areas = { localStorage: Object.entries(localStorage) };
    for (const area of ['local', 'session', 'sync'])
      areas[area] = Object.entries(await chrome.storage[area].get(null));
    return areas;
  });
  const stores = { storage };
  for (const name of await databaseNames(page)) stores[name] = await transact(page, name, {});
  return stores;
}

/** Waits for the worker's jobs, such as the pass that follows a reply, which would take the fake's next answer. */
export function jobsEnded(page) {
  return expect.poll(() => storedRows(page, 'jobs'), 'the jobs end').toEqual([]);
}

/** Changes or adds one row, as if time had passed. */
export async function putRow(page, table: string, row: object) {
  await transact(page, 'neocash', { puts: { [table]: [row] }, reads: [] });
}

/** Copies a database that was built in the test into the open page's own, and reloads the page. */
export async function copyIn(page, db) {
  // Plain Dexie reads the rows as they lie on disk.
  const tables = await dumpOf(await new Dexie(db.name, { indexedDB, IDBKeyRange }).open());
  // The extension has made its database by the time that it shows anything.
  await page.getByRole('heading').first().waitFor();
  await transact(page, 'neocash', { puts: tables, reads: [] });
  await page.reload();
}
