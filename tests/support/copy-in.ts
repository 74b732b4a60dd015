/** Copies a database that was built in the test into the open page's own, and reloads the page. */
export async function copyIn(page, db) {
  const tables = await Promise.all(db.tables.map(async (table) => [table.name, await table.toArray()]));
  // The extension has made its database by the time that it shows anything.
  await page.getByRole('heading').first().waitFor();
  await page.evaluate(async (json) => {
    const request = indexedDB.open('neocash');
    await new Promise((resolve) => request.addEventListener('success', resolve));
    const transaction = request.result.transaction(request.result.objectStoreNames, 'readwrite');
    for (const [name, rows] of JSON.parse(json))
      for (const row of rows) transaction.objectStore(name).put(row);
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    request.result.close();
  }, JSON.stringify(tables));
  await page.reload();
}
