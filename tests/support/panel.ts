import { expect } from '@playwright/test';

/** The real side panel, past the first run. */
export async function connectedPanel(app, page?) {
  const panel = await app.openPanel(page);
  await app.connect(panel);
  return panel;
}

export const composer = (panel) => panel.getByLabel('Message', { exact: true });
export const button = (scope, name: string) => scope.getByRole('button', { name, exact: true });
export const lastReply = (panel) => panel.getByRole('article', { name: 'Claude' }).last();
export const chatRequests = (fake) => fake.requests.filter(({ kind }) => kind === 'chat');

export async function send(panel, text: string) {
  await composer(panel).fill(text);
  await composer(panel).press('Enter');
  await expect(panel.getByRole('article', { name: 'You' }).last()).toContainText(text);
}

/** Sends, and waits until the reply has ended. */
export async function ask(panel, text: string) {
  await send(panel, text);
  await expect(lastReply(panel)).toHaveAttribute('aria-busy', 'false');
}

export function attach(panel, name: string, content: string | Uint8Array) {
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
  return panel.locator('input[type=file]').first().setInputFiles(file);
}

/** A table's rows, read from the page without the extension's own code. */
export function storedRows(page, table: string, database = 'neocash') {
  return page.evaluate(
    async ([database, table]) => {
      const result = (request) =>
        new Promise((resolve, reject) => {
          request.onsuccess = () => resolve(request.result);
          request.onerror = () => reject(request.error);
        });
      const db = await result(indexedDB.open(database));
      const rows = await result(db.transaction(table).objectStore(table).getAll());
      db.close();
      return rows;
    },
    [database, table],
  );
}
