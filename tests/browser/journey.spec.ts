import { readFile } from 'node:fs/promises';
import { signIn, test } from '../imitation-bank/fixtures';
import { keyboardOn } from '../support/keyboard';
import { button, composer, lastReply, toastSaying } from '../support/panel';
import { call, scriptReview } from '../support/reviews';
import { storedRows } from '../support/stored';
import { expect, expectAccessible } from './fixtures';

const PASSPHRASE = 'a sample passphrase';

test('a new user goes from first run to a restored backup by keyboard alone', async ({ app, bank, fake }) => {
  test.slow();
  const panel = await app.openPanel(await signIn(app, bank));
  const { keepsFocus, press, type, chooseTab } = keyboardOn(panel);
  const dialog = panel.getByRole('dialog');
  const field = (label) => panel.getByLabel(label, { exact: true });
  const use = (name) => press(button(panel, name));
  const stop = async (shown) => {
    await expect(shown).toBeVisible();
    await keepsFocus();
    await expectAccessible(panel);
  };
  const submit = async () => {
    await panel.keyboard.press('Enter');
    await expect(dialog).toHaveCount(0);
  };

  await test.step('first run', async () => {
    await press(panel.getByText('Advanced', { exact: true }), 'Space');
    await type(field('API address'), fake.url);
    await use('Connect');
    await stop(panel.getByRole('alert'));
    await expect(button(panel, 'Connect')).toBeFocused();
    await type(field('API key'), fake.apiKey);
    await panel.keyboard.press('Enter');
    await expect(composer(panel)).toBeFocused();
  });

  await test.step('a statement from the bank’s page', async () => {
    await use(/^Add this page/);
    await use('Preview import');
    await type(field('New account’s name'), 'Everyday Checking');
    await stop(dialog);
    await use('Import 3 transactions');
    await expect(dialog).toHaveCount(0);
    await stop(panel.getByText('Imported to your ledger'));
  });

  await test.step('a question', async () => {
    fake.reply(call('query_transactions', { groupBy: ['payee'] }), 'You spent $202.17.');
    await type(composer(panel), 'What did I spend?');
    await panel.keyboard.press('Enter');
    await expect(lastReply(panel)).toHaveAttribute('aria-busy', 'false');
    const figure = button(lastReply(panel).locator('.prose'), '$202.17');
    await press(figure);
    await stop(dialog);
    await panel.keyboard.press('Escape');
    await expect(figure).toBeFocused();
  });

  await test.step('a budget', async () => {
    await use('Money');
    await chooseTab('Budgets');
    await use('Start blank');
    await expect(field('Start from')).toBeFocused();
    await type(field('Groceries'), '400');
    await stop(dialog);
    await submit();
    await stop(panel.getByRole('region', { name: 'Left to spend' }).getByText('$400.00').first());
  });

  await test.step('a goal', async () => {
    await use('Goals');
    await use('New goal');
    await expect(field('Title')).toBeFocused();
    await panel.keyboard.press('Enter');
    await expect(dialog.getByRole('alert')).toBeInViewport();
    await type(field('Title'), 'Emergency fund');
    await type(panel.getByLabel('Target amount'), '15000');
    await stop(dialog);
    await submit();
    await stop(panel.getByRole('heading', { name: 'Emergency fund' }));
  });

  await test.step('a signal, deleted and brought back', async () => {
    await use('Signals');
    await use('New signal');
    await press(button(dialog, 'Charged twice'));
    await type(field('Name (optional)'), 'Doubles');
    await stop(dialog);
    await submit();
    await use(/^Doubles/);
    await use(/^Delete/);
    await expect.poll(() => storedRows(panel, 'signals')).toEqual([]);
    await keepsFocus();
    await press(button(toastSaying(panel, 'Deleted a signal'), 'Undo'));
    await stop(button(panel, /^Doubles/));
  });

  await test.step('a review', async () => {
    scriptReview(fake);
    await use('Library');
    await chooseTab('Reviews');
    await use('New review');
    await expect(dialog.getByRole('radio', { checked: true })).toBeFocused();
    await panel.keyboard.press('ArrowDown');
    await use('Start review');
    await stop(dialog.getByRole('alert').filter({ hasText: 'needs at least two' }));
    await press(dialog.getByRole('radio', { checked: true }), 'ArrowUp');
    await use('Start review');
    await stop(panel.getByRole('article', { name: 'Report' }));
  });

  const backup = await test.step('a backup', async () => {
    await use('Settings');
    await use('Back up now');
    await type(field('Passphrase'), PASSPHRASE);
    await type(field('Repeat passphrase'), PASSPHRASE);
    await stop(dialog);
    const [download] = await Promise.all([panel.waitForEvent('download'), submit()]);
    await expect(button(panel, 'Back up now')).toBeFocused();
    return readFile(await download.path());
  });

  await test.step('a restore', async () => {
    await use('Erase everything');
    await type(field('Type “erase” to confirm'), 'erase');
    await Promise.all([panel.waitForEvent('load'), panel.keyboard.press('Enter')]);
    await expect(field('API key')).toBeVisible();
    await use('Restore a backup');
    const [picker] = await Promise.all([
      panel.waitForEvent('filechooser'),
      press(field('Backup file'), 'Space'),
    ]);
    await picker.setFiles({ name: 'backup.zip.age', mimeType: 'text/plain', buffer: backup });
    await type(field('Passphrase'), PASSPHRASE);
    await panel.keyboard.press('Enter');
    await stop(panel.getByRole('row', { name: 'Transactions 3' }));
    await use('Restore');
    await use('Goals');
    await stop(panel.getByText('Emergency fund').first());
  });
});
