import { arrival, besideBank, expect, test } from '../imitation-bank/fixtures';
import { ACTIVITY } from '../imitation-bank/pages';

const pairsOf = ({ pairs }) => pairs.map(({ label, value }) => `${label} = ${value}`);

// One browser serves every shape: starting it takes longer than all the readings.
test('each shape of page is read with its structure', async ({ app, bank }) => {
  const { page } = await besideBank(app, bank);

  async function shape(title, path, check) {
    await test.step(title, async () => {
      await page.goto(bank.url + path);
      const markup = await page.content();
      const item = await arrival(app, () => app.clickMenu(page));
      expect(await page.content(), 'the page is unchanged').toBe(markup);
      const stored = JSON.parse(item.content);
      check(
        { ...stored, cells: stored.tables.map(({ cells }) => cells), notes: item.reading.extraction.notes },
        item,
      );
    });
  }

  await shape('a table with balances', '/checking?session=SECRET#SECRET', (read, item) => {
    expect(read.tables).toEqual([{ caption: 'Recent activity', cells: ACTIVITY }]);
    expect(read.pairs[0]).toEqual({
      label: 'Available balance',
      value: '$3,497.83',
      heading: 'Everyday Checking',
    });
    expect(read.text).toContain('| 01/05/2026 | Corner Grocer | $82.17 |  | $3,617.83 |');
    expect(read.text).not.toContain('Open a new account');
    expect(read.notes).toEqual([]);
    expect(item.url).toBe(`${bank.url}/checking`);
    expect(JSON.stringify(item)).not.toContain('SECRET');
  });

  await shape('hidden text and secret fields', '/hidden', ({ text }) => {
    expect(text).toBe('Shown to all\nMore\nNickname Rainy day Last 30 days');
  });

  await shape('a layout table, a split heading, spans, and sums in pieces', '/spans', ({ cells }) => {
    expect(cells).toEqual([
      [
        ['Date', 'Payee', 'Amount'],
        ['01/05/2026', 'Corner Grocer', '-82.17'],
        ['01/05/2026', 'City Power', '-$1,120.50'],
        ['Total', '', '-$1,202.67'],
      ],
    ]);
  });

  await shape('an ARIA grid with a pinned column and recycled rows', '/positions', ({ cells, notes }) => {
    expect(cells).toEqual([
      [
        ['Symbol', 'Quantity', 'Price', 'Value'],
        ['EXTC', '150', '$120.00', '$18,000.00'],
        ['BMIX', '40', '$300.00', '$12,000.00'],
      ],
    ]);
    expect(notes).toEqual([]);
  });

  await shape('a list of divs whose rows differ', '/list', ({ cells }) => {
    expect(cells).toEqual([
      [
        ['Date', 'Description', '', 'Amount', 'Balance'],
        ['Jan 9, 2026', 'City Power', 'Pending', '-$120.00', ''],
        ['Jan 5, 2026', 'Corner Grocer', '', '-$82.17', '$917.83'],
        ['Jan 2, 2026', 'Sample Payroll', '', '$1,000.00', '$1,000.00'],
      ],
    ]);
  });

  await shape('a list under date headings', '/days', (read) => {
    expect(read.cells).toEqual([
      [
        ['Friday, January 9, 2026', 'City Power', '-$120.00'],
        ['Friday, January 9, 2026', 'Oak Cafe', '-$4.50'],
        ['Monday, January 5, 2026', 'Corner Grocer', '-$82.17'],
      ],
    ]);
    expect(read.pairs).toEqual([]);
  });

  await shape('a foreign sum under the charged one', '/abroad', ({ cells }) => {
    expect(cells).toEqual([
      [
        ['8 Jan', 'Corner Grocer', 'Groceries', '-£20.00', ''],
        ['8 Jan', 'Cafe Paris', '', '-£10.00', '€11.60'],
      ],
    ]);
  });

  await shape('a CSS grid with no rows', '/flat', ({ cells }) => {
    expect(cells[0]).toEqual([
      ['Datum', 'Text', 'Betrag'],
      ['05.01.2026', 'Markt', '-1.082,17 €'],
      ['09.01.2026', 'Strom', '-120,00 €'],
    ]);
  });

  await shape('labels before and after their values', '/balances', (read) => {
    expect(pairsOf(read)).toEqual([
      'Checking = $1,200.00',
      'Savings = $15,000.25',
      'Holiday fund = $300.00',
      'Credit limit = $5,000.00',
      'Payment due = 02/15/2026',
    ]);
  });

  await shape('open and closed shadow roots', '/shadow', ({ text }) => {
    expect(text).toBe('Rewards: $310.00\nCard balance: $77.10');
  });

  await shape('frames', '/frames', ({ text, cells, notes }) => {
    expect(cells.map((rows) => rows.length)).toEqual([3]);
    expect(text).toContain('Written in place');
    expect(text).not.toContain('Loan balance');
    expect(notes).toEqual([
      `Part of this page comes from ${new URL(bank.otherSite).host} and could not be read.`,
    ]);
  });

  await shape('a list that draws only the rows in view', '/virtual', ({ notes }) => {
    expect(notes).toEqual([
      expect.stringMatching(/“All activity” may be partial.* 8 were read/),
      expect.stringContaining('“1-8 of 500”'),
    ]);
  });

  await shape('a page over the size cap', '/endless', ({ text, notes }) => {
    expect(Math.round(text.length / 10_000)).toBe(200);
    expect(notes).toEqual(['Only the first 2,000,000 characters of this page were read.']);
  });

  await shape('a sign-in page', '/login', ({ notes }) => {
    expect(notes).toEqual([expect.stringContaining('sign-in page')]);
  });
});

test('a selection brings only what is selected, and keeps its columns', async ({ app, bank }) => {
  const { page } = await besideBank(app, bank);
  await page.evaluate(() => {
    const [, second, third] = document.querySelectorAll('tbody tr');
    getSelection().setBaseAndExtent(second, 0, third, third.childNodes.length);
  });
  const rows = await arrival(app, () => app.clickMenu(page, { selectionText: 'flattened by the browser' }));
  expect(rows.name).toBe('Selection from Sample Bank');
  expect(JSON.parse(rows.content).text).toBe(
    '| 01/05/2026 | Corner Grocer | $82.17 | $3,617.83 |\n| 01/09/2026 | City Power | $120.00 | $3,497.83 |',
  );

  await page.evaluate(() => {
    const sentence = document.querySelector('#notice').firstChild;
    getSelection().setBaseAndExtent(sentence, 5, sentence, 26);
  });
  const words = await arrival(app, () => app.clickMenu(page, { selectionText: 'rate' }));
  expect(JSON.parse(words.content).text).toBe('rate changes to 4.10%');
});
