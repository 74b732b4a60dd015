import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';

/** The real side panel, past the first run. */
export async function connectedPanel(app, page?) {
  const panel = await app.openPanel(page);
  await app.connect(panel);
  return panel;
}

export const composer = (panel) => panel.getByLabel('Message', { exact: true });
export const button = (scope, name: string | RegExp) => scope.getByRole('button', { name, exact: true });
export const chipsOf = (panel) => panel.getByRole('list', { name: 'Attachments' });
export const topDialog = (panel) => panel.getByRole('dialog').last();
export const toastSaying = (panel, text: string) => panel.getByText(text, { exact: true }).locator('..');
export const lastReply = (panel) => panel.getByRole('article', { name: 'Claude' }).last();
export const chatRequests = (fake) => fake.requests.filter(({ kind }) => kind === 'chat');

/** The text must differ from the chat's last message, which would pass for this one. */
export async function send(panel, text: string) {
  await composer(panel).fill(text);
  await composer(panel).press('Enter');
  await expect(composer(panel)).toHaveValue('');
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

/** Goes to Money, and picks a statement there. */
export async function pickStatement(panel, name: string, content: string | Uint8Array) {
  await button(panel, 'Money').click();
  // Until the screen has loaded, the file input is missing or about to be replaced.
  await expect(button(panel, 'Import a statement')).toBeVisible();
  await attach(panel, name, content);
}

/** Confirms the open preview, and waits until its rows are stored. */
export async function confirmImport(panel, rows: number) {
  await button(panel, `Import ${rows.toLocaleString('en')} transaction${rows === 1 ? '' : 's'}`).click();
  await expect(panel.getByRole('dialog')).toHaveCount(0);
}

/** The bytes of the file that this button saves. */
export async function downloaded(page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFile(await download.path());
}
