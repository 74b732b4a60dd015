import { pdfFile, scannedPdfFile } from '../../../tests/support/files';
import { HOLD_WRITES } from '../storage';
import type { Part, Walk } from '../walk';

const MARCH = `Date,Description,Amount,Balance
2026-03-01,SAMPLE CO PAYROLL,12000.00,12100.00
2026-03-05,SQ *FERN CAFE #12,-4.50,12095.50
2026-03-09,RIVERSIDE COUNTY WATER AND SEWER AUTHORITY,-1204.50,10891.00
2026-03-14,ZORB,-60.00,10831.00
2026-03-21,ZORB,-31.07,10799.93
2026-03-22,QUILL,-9.93,10790.00`;

async function openMoney(walk: Walk): Promise<void> {
  await walk.press('Money');
  await walk.see('Start with one statement');
}

export async function importMarch(walk: Walk): Promise<void> {
  await openMoney(walk);
  await walk.attach('march.csv', MARCH);
  // The replies that are scripted on it are in dollars, whatever the locale.
  await walk.see('The balances add up.');
  await walk.choose('Currency', 'USD');
  await walk.see('$');
  await walk.press('Import 6 transactions');
  await walk.see('Left over');
}

export const importing: Part = async (walk, shot) => {
  const preview = async (
    name: string,
    content: string | Uint8Array,
    text: string | RegExp,
  ): Promise<void> => {
    await walk.attach(name, content);
    await walk.see(text);
  };
  await walk.connect();
  await openMoney(walk);
  await preview('march.csv', MARCH, 'The balances add up.');
  await shot('preview');
  await walk.choose('Currency', 'JPY');
  await walk.see('more decimals than JPY');
  await shot('rounded-amounts');
  await walk.choose('Currency', 'USD');
  await walk.unfold('Correct the columns');
  await shot('columns');
  await walk.unfold('Correct the columns');
  await walk.page.evaluate(HOLD_WRITES);
  await walk.press('Import 6 transactions');
  await walk.page.getByLabel('Import progress').waitFor();
  await shot('progress');
  await walk.page.evaluate('release()');
  await walk.see('Left over');
  await preview('march.csv', MARCH, 'Already imported');
  await shot('repeat');
  await walk.press('Close');
  await preview(
    'again.csv',
    MARCH.replaceAll('ZORB', 'Z HOLDINGS').replace('Description', 'Payee'),
    'lookalike',
  );
  await shot('lookalikes');
  await walk.press('Close');
  const unclear =
    'Date,Description,Amount\n03/04/2026,FERN CAFE,4.50\n04/05/2026,ZORB,60.00\nsoon,QUILL,1.00';
  await preview('unclear.csv', unclear, 'does not settle this');
  await walk.unfold('skipped');
  await shot('questions');
  await walk.press('Close');
  const positions =
    'Symbol,Name,Quantity,Price,Market Value\nSMPL,Sample World Stock Fund,120,101.50,12180.00';
  await preview('positions.csv', positions, 'Import 1 holding');
  await shot('holdings');
  await walk.press('Close');
  await preview('letter.txt', 'Dear customer, our branch has moved.', 'Done');
  await shot('not-a-statement');
  await walk.press('Close');
  const locked = await pdfFile([['Sample Bank']], { password: 'sample' });
  await preview('locked.pdf', locked, 'Unlock');
  await shot('locked');
  await walk.press('Close');
  await preview('cut.pdf', locked.subarray(0, 200), 'damaged');
  await shot('damaged');
  await walk.press('Close');
  await preview('scan.pdf', await scannedPdfFile(), 'Transcribe with Claude');
  await shot('scan');
  const rows = [{ date: '2026-04-02', description: 'ZORB', amount: '-12.00' }];
  walk.fake.onStructured(() => ({ currency: 'USD', opening: '100.00', closing: '80.00', rows }));
  await walk.press('Transcribe with Claude');
  await walk.see('The balances are off');
  await shot('transcribed-and-off');
};

export const imported: Part = async (walk, shot) => {
  await walk.connect();
  await importMarch(walk);
  await shot('overview-first-month');
  walk.fake.onStructured(() => ({ suggestions: [{ payee: 1, categoryId: 'health' }] }));
  await walk.press('Ask Claude');
  await walk.see('Guessed from the names');
  await shot('suggested-categories');
  walk.fake.onStructured(() => undefined);
  await walk.press('Close', 'Transactions');
  await shot('long-payee');
  await walk.press('Budgets');
  await shot('budget-offer');
  await walk.press('Use a template');
  await shot('budget-template');
  await walk.press('Close', 'Signals');
  await shot('starter-signals');
  const results = [{ url: 'https://agency.example/limits', title: 'Next year’s limits' }];
  walk.fake.reply({
    search: { query: 'limit', results },
    citations: true,
    text: 'It is $25,000.\nVERDICT: YES',
  });
  await walk.press('New signal', 'Anything, in your own words');
  await walk.fill({ 'Tell me when': 'The new pension limit is out' });
  await walk.submit();
  await walk.see('Next year’s limits');
  await walk.press(/^The new pension limit/);
  await shot('signal-with-sources');
  await walk.press('Chat');
  const tools = [
    { name: 'query_transactions', input: { groupBy: ['payee'], flow: 'spending' } },
    { name: 'query_transactions', input: {} },
  ];
  walk.fake.reply({ tools }, 'Zorb took $91.07.');
  await walk.ask('Where did my budget go?');
  await shot('chat-ledger-results');
  await walk.press('$91.07');
  await walk.see('From your transactions');
  await shot('source-ledger');
  await walk.press('Close', 'Money');
  const many = Array.from({ length: 5000 }, (_, at) => `2026-04-15,SAMPLE SHOP ${at % 40},-${at + 1}.25`);
  await walk.see('Left over');
  await walk.attach('april.csv', ['Date,Description,Amount', ...many].join('\n'));
  await walk.press(/^Import 5.000/);
  await walk.see('not backed up');
  await shot('huge-sums-and-backup-reminder');
};
