import { japanesePdfFile } from '../support/files';
import { attach, connectedPanel } from '../support/panel';
import { expect, test } from './fixtures';

test('a Japanese PDF without its own character map keeps its text', async ({ app }) => {
  const panel = await connectedPanel(app);
  const lines = [['見本銀行からのお知らせ'], ['口座の手数料についてのご案内です。内容をご確認ください。']];
  await attach(panel, 'notice.pdf', await japanesePdfFile(lines));
  await panel.getByTitle('See what will be sent').click();
  await expect(panel.getByRole('dialog')).toContainText('見本銀行からのお知らせ');
});
