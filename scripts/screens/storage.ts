// For states that take days or a fault to reach.
import type { Page } from '@playwright/test';

/** Runs in the page. Puts the row, or without one reads the table. */
function askTable<T>([table, row]: readonly [string, object?]): Promise<T> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open('neocash');
    opening.onsuccess = () => {
      const store = opening.result.transaction(table, 'readwrite').objectStore(table);
      const request = row ? store.put(row) : store.getAll();
      store.transaction.oncomplete = () => resolve(request.result as T);
      store.transaction.onabort = () => reject(store.transaction.error);
      opening.result.close();
    };
  });
}

export function storedRows(page: Page, table: string): Promise<Array<{ id: string }>> {
  return page.evaluate(askTable<Array<{ id: string }>>, [table] as const);
}

/** The panel does not notice such a write, so it is reloaded. */
export async function putRow(page: Page, table: string, row: object): Promise<void> {
  await page.evaluate(askTable, [table, row] as const);
  await page.reload();
}

/** Keeps every other write waiting, until `release()` is evaluated. */
export const HOLD_WRITES = `new Promise((resolve) => {
  indexedDB.open('neocash').onsuccess = ({ target: { result: db } }) => {
    const store = db.transaction('activity', 'readwrite').objectStore('activity');
    let isHeld = true;
    globalThis.release = () => { isHeld = false; };
    const stay = () => { if (isHeld) store.get('').onsuccess = stay; resolve(); };
    stay();
    db.close();
  };
})`;

export const FILL_DISK = `IDBObjectStore.prototype.put = IDBObjectStore.prototype.add = () => {
  throw new DOMException('The disk is full.', 'QuotaExceededError');
}; 0`;
