/** Every row of every database and storage area of the extension, read without its own code. Files are text. */
export function everyStore(page): Promise<Record<string, Record<string, unknown[]>>> {
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const stores = { storage: { localStorage: Object.entries(localStorage) } };
    for (const area of ['local', 'session', 'sync'])
      stores.storage[area] = Object.entries(await chrome.storage[area].get(null));
    for (const { name } of await indexedDB.databases()) {
      const db = await result(indexedDB.open(name));
      stores[name] = {};
      for (const table of db.objectStoreNames) {
        stores[name][table] = await result(db.transaction(table).objectStore(table).getAll());
        for (const row of stores[name][table])
          for (const [field, value] of Object.entries(row))
            if (value instanceof Blob) row[field] = await value.text();
      }
      db.close();
    }
    return stores;
  });
}

/** Changes or adds one row, as if time had passed. */
export function putRow(page, table: string, row: object) {
  return page.evaluate(
    ([table, row]) =>
      new Promise((resolve, reject) => {
        indexedDB.open('neocash').onsuccess = ({ target: { result: db } }) => {
          const transaction = db.transaction(table, 'readwrite');
          transaction.objectStore(table).put(row);
          transaction.oncomplete = resolve;
          transaction.onabort = () => reject(transaction.error);
          db.close();
        };
      }).then(() => undefined),
    [table, row],
  );
}
