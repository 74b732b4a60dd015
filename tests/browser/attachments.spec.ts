import { docxFile, pdfFile, pngFile, xlsxFile } from '../support/files';
import { ask, attach, button, chatRequests, chipsOf, composer, connectedPanel } from '../support/panel';
import { expect, expectAccessible, test } from './fixtures';

function hand(target, type: 'drop' | 'paste', name: string, bytes) {
  return target.evaluate(
    (element, [type, name, bytes]) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(bytes)], name));
      const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      element.dispatchEvent(type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init));
    },
    [type, name, [...bytes]],
  );
}

test('picked, dropped and pasted files reach Claude, even when Enter comes before they are read', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  await hand(composer(panel), 'drop', 'letter.docx', docxFile(['From the letter']));
  await hand(composer(panel), 'paste', 'photo.png', pngFile(2400));
  await expect(chipsOf(panel)).toContainText('An image cannot be masked');
  await attach(panel, 'fees.xlsx', xlsxFile({ Fees: [['From the sheet', 12.5]] }));
  await ask(panel, 'What are these for my budget?');
  const { content } = chatRequests(fake)[0].body.messages[0];
  expect(JSON.stringify(content)).toMatch(/From the letter.*From the sheet/);
  const { source } = content.find(({ type }) => type === 'image');
  const width = await panel.evaluate(
    async (data) => (await createImageBitmap(new Blob([Uint8Array.fromBase64(data)]))).width,
    source.data,
  );
  expect(width).toBe(2000);
  await expect(chipsOf(panel)).toHaveCount(0);
});

test('a locked PDF asks for its password, a bad file names its cause, and the preview is what is sent', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  const pdf = await pdfFile([['Account number: 123456789012', 'Closing balance 1,234,567.89']], {
    password: 'open sesame',
  });
  await attach(panel, 'locked.pdf', pdf);
  await attach(panel, 'cut.pdf', pdf.subarray(0, 200));
  await expect(chipsOf(panel).getByRole('alert')).toHaveText([/password/, /damaged/]);
  await expectAccessible(panel);
  await composer(panel).fill('Budget?');
  await composer(panel).press('Enter');
  await expect(panel.getByText('locked.pdf has not been read yet')).toBeVisible();
  await expect(composer(panel)).toHaveValue('Budget?');
  const unlock = async (password) => {
    await panel.getByLabel('Password', { exact: true }).fill(password);
    await button(panel, 'Unlock').click();
  };
  await unlock('wrong');
  await expect(chipsOf(panel).getByRole('alert').first()).toHaveText('That password does not open this PDF.');
  await unlock('open sesame');
  await panel.getByTitle('See what will be sent').click();
  const preview = await panel.getByRole('dialog').locator('pre').textContent();
  expect(preview).toMatch(/••••9012.*1,234,567\.89/s);
  await panel.keyboard.press('Escape');
  expect(chatRequests(fake)).toEqual([]);
  await ask(panel, 'Budget?');
  expect(chatRequests(fake)[0].body.messages[0].content.map(({ text }) => text)).toContain(preview);
});
