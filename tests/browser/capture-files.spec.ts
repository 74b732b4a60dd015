import { CHUNK_BYTES, MAX_FILE_BYTES } from '../../lib/capture/limits';
import {
  approveInAdvance,
  arrival,
  besideBank,
  expect,
  sendAttached,
  test,
  testWithDownloads,
} from '../imitation-bank/fixtures';
import { csvOf } from '../imitation-bank/pages';
import { button } from '../support/panel';

const sendLink = (app, page, linkUrl) => app.clickMenu(page, { menuItemId: 'send-link', linkUrl });

test('a linked statement is fetched with the user’s login', async ({ app, bank, fake }) => {
  const { page, panel, chips } = await besideBank(app, bank, '/statements');
  await sendLink(app, page, `${bank.url}/files/january.pdf`);
  await expect(chips).toContainText(['january.pdf']);
  await sendLink(app, page, `${bank.url}/files/export?month=SECRET`);
  await expect(chips).toContainText(['january.pdf', 'activity.csv']);
  const sent = await sendAttached(panel, fake);
  expect(sent).toContain('Closing balance 3,497.83');
  expect(sent).toContain('Exported Shop');
  expect(sent).not.toContain('SECRET');
});

test('a PDF is sent from its own tab, or from a frame', async ({ app, bank }) => {
  const { page, chips, panel } = await besideBank(app, bank, '/files/january.pdf');
  await app.clickMenu(page);
  await expect(chips).toHaveText([/january\.pdf.*PDF/]);
  await button(panel, 'Remove january.pdf').click();
  await page.goto(`${bank.url}/viewer`);
  await app.clickMenu(page);
  await expect(chips).toHaveText([/Sample Bank/, /january\.pdf.*PDF/]);
});

test('a file of several chunks arrives whole, and one over the cap is refused', async ({ app, bank }) => {
  const { page, panel } = await besideBank(app, bank, '/statements');
  const bytes = 2 * CHUNK_BYTES + 7;
  const item = await arrival(app, () => sendLink(app, page, `${bank.url}/files/large.csv?bytes=${bytes}`));
  expect(item.content === Buffer.alloc(bytes, csvOf('Large Shop')).toString(), 'the same bytes').toBe(true);
  await sendLink(app, page, `${bank.url}/files/large.csv?bytes=${MAX_FILE_BYTES + 1}`);
  await expect(panel.getByText('It is over 32 MB')).toBeVisible();
});

test('a sign-in page in a file’s place is recognised, and the file comes after signing in', async ({
  app,
  bank,
}) => {
  const { page, panel, chips } = await besideBank(app, bank, '/statements');
  bank.expireSession();
  await sendLink(app, page, `${bank.url}/files/january.pdf`);
  await expect(panel.getByText('The site sent its sign-in page instead.')).toBeVisible();
  await expect(chips).toHaveCount(0);
  await page.reload();
  await button(page, 'Sign in').click();
  await page.waitForURL('**/checking');
  await button(panel, 'Try again').click();
  await expect(chips).toContainText(['january.pdf']);
});

test('a link to another site asks for that site', async ({ app, bank }) => {
  await approveInAdvance(app, bank.otherSite);
  const { page, panel, chips } = await besideBank(app, bank, '/statements');
  await sendLink(app, page, `${bank.otherSite}/archive.csv`);
  await button(panel, 'Allow site and retry').click();
  await expect(chips).toContainText(['archive.csv']);
});

const FETCHABLE = [
  ['Export', 'activity.csv', 'Exported Shop'],
  ['Live blob', 'live.csv', 'Live Blob'],
];
const HANDED_OVER_ONCE = [
  ['Single use', 'once.csv', 'Single Use Shop', 'works only once'],
  ['By form', 'posted.csv', 'Posted Shop', 'never submits one'],
  ['By form, last year', 'period.csv', 'Last Year’s Shop', 'a different file'],
  ['Revoked blob', 'revoked.csv', 'Revoked Blob', 'did not hand it over'],
  ['Archive', 'archive.csv', 'Archived Shop', 'did not hand it over'],
];

async function downloadAndAdd(page, panel, link, name) {
  await page.getByText(link, { exact: true }).click();
  await expect(panel.getByText(`You downloaded ${name}`)).toBeVisible();
  await button(panel, 'Add to chat').click();
}

const postsOf = (bank) => bank.requests.filter((request) => request.startsWith('POST /files'));

testWithDownloads('a download is fetched again, or else the picker is offered', async ({ app, bank }) => {
  const { page, panel } = await besideBank(app, bank, '/statements');
  await page.getByText('Desktop app').click();
  for (const [link, name, payee] of FETCHABLE) {
    const item = await arrival(app, () => downloadAndAdd(page, panel, link, name));
    expect(item).toMatchObject({ name, content: csvOf(payee) });
  }
  for (const [link, name, payee, reason] of HANDED_OVER_ONCE) {
    await downloadAndAdd(page, panel, link, name);
    const notice = panel.getByRole('status').filter({ hasText: `Could not get ${name}` });
    await expect(notice).toContainText(reason);
    const file = { name, mimeType: 'text/csv', buffer: Buffer.from(csvOf(payee)) };
    const item = await arrival(app, () => notice.locator('input[type=file]').setInputFiles(file));
    expect(item.name).toBe(name);
    await expect(notice).toBeHidden();
  }
  await expect(panel.getByText('app.dmg')).toBeHidden();
  expect(postsOf(bank), 'only the user’s own submissions').toHaveLength(2);
});

testWithDownloads(
  'with leave to read saved files, every download comes without a request',
  async ({ app, bank }) => {
    const { page, panel } = await besideBank(app, bank, '/statements');
    await button(panel, 'Settings').click();
    await panel.getByRole('switch', { name: 'Read the saved file' }).click();
    await expect(panel.getByRole('switch', { name: 'Read the saved file' })).toBeChecked();
    await button(panel, 'Chat').click();
    for (const [link, name, payee] of [...FETCHABLE, ...HANDED_OVER_ONCE]) {
      const item = await arrival(app, () => downloadAndAdd(page, panel, link, name));
      expect(item).toMatchObject({ name, content: csvOf(payee) });
    }
    const paths = bank.requests
      .filter((request) => request.includes('/files/'))
      .map((request) => request.split(' ')[1]);
    expect(paths).toEqual([...new Set(paths)]);
  },
);
