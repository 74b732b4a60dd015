import { describe, expect, test } from 'vitest';
import { pdfFile } from '../../support/files';
import { read, readChecked, rowsOf, transactionsOf } from './support';

const HEADER = ['Date', 'Description', 'Amount'];
const MARCH = 'Statement period 1 March 2025 to 31 March 2025';
const BALANCES = ['Opening balance 500.00', 'Closing balance 2,457.50'];
const ROWS = ['2025-03-03 -12.50', '2025-03-14 2000.00', '2025-03-21 -30.00'];
const THREE = [
  ['3 Mar', 'Corner Bakery', '-12.50'],
  ['14 Mar', 'Sample Ltd', '2,000.00'],
  ['21 Mar', 'Sample Books', '-30.00'],
];
const dated = (...dates) => THREE.map(([, ...rest], at) => [dates[at], ...rest]);
const SMALL_PRINT = ['Terms in force from 01/01/2023 to 12/31/2023 no longer apply.'];

describe('dates', () => {
  test.each([
    ['with a space', dated('03 03', '14 03', '21 03')],
    ['with no mark', dated('0303', '1403', '2103')],
    ['with the year first and no mark', dated('250303', '250314', '250321')],
    ['as days of the period', dated('03', '14', '21')],
    ['beside a time', dated('03/03/25| 10:11', '14/03/25| 10:11', '21/03/25| 10:11')],
    ['with a year between the rows', [THREE[0], ['2024'], ...THREE.slice(1)]],
  ])('%s', async (_, rows) => {
    expect(rowsOf(await readChecked([[MARCH, ...BALANCES, HEADER, ...rows]]))).toEqual(ROWS);
  });

  test.each([
    ['on lines of their own', THREE.flatMap(([day, ...rest]) => [day, ['10:11am', ...rest]])],
    ['after a serial number', THREE.map(([day, text, amount], at) => [`00${at}`, `${day} ${text}`, amount])],
  ])('%s, with no header', async (_, rows) => {
    expect(rowsOf(await readChecked([[MARCH, ...BALANCES, ...rows]]))).toEqual(ROWS);
  });

  test('under an unknown heading come before the value date', async () => {
    const rows = THREE.map(([day, ...rest]) => [day, '1 Mar', ...rest]);
    const page = [MARCH, ...BALANCES, ['Made', 'Value date', 'Description', 'Amount'], ...rows];
    expect(rowsOf(await readChecked([page], { columns: [40, 100, 180, -480] }))).toEqual(ROWS);
  });

  test('of the purchase come before those of its booking', async () => {
    const rows = THREE.map((row) => ['28 Mar', ...row]);
    const page = [MARCH, ...BALANCES, ['Date processed', ...HEADER], ...rows];
    expect(rowsOf(await readChecked([page], { columns: [40, 130, 200, -480] }))).toEqual(ROWS);
  });

  test('one under the other make one row, with all its text', async () => {
    const rows = THREE.flatMap((row) => [row, ['(01-03)', 'Sampletown']]);
    const statement = await readChecked([[MARCH, ...BALANCES, HEADER, ...rows]]);
    expect(rowsOf(statement)).toEqual(ROWS);
    expect(transactionsOf(statement)[0].description).toBe('Corner Bakery Sampletown');
  });

  test('take no year from the small print, in any account', async () => {
    const savings = [
      '',
      'Opening balance 10.00',
      'Closing balance 11.00',
      HEADER,
      ['31 Mar', 'Interest earned', '1.00'],
    ];
    const page = ['Mar 1 - Mar 31, 2025', ...BALANCES, HEADER, ...THREE];
    expect(rowsOf(await readChecked([page, savings, SMALL_PRINT]))).toEqual([...ROWS, '2025-03-31 1.00']);
  });
});

describe('balances', () => {
  test.each([
    [
      'after a count',
      [
        ['Opening balance', '', '500.00'],
        ['Closing balance', '3', '2,457.50'],
      ],
      [],
    ],
    [
      'after a sign of the sum',
      [
        ['Opening balance', '+', '500.00'],
        ['Closing balance', '', '= 2,457.50'],
      ],
      [],
    ],
    [
      'under labels of two lines',
      [
        ['Opening', '', 'Closing'],
        ['balance', '', 'balance'],
        ['500.00', '', '2,457.50'],
      ],
      [],
    ],
    ['in unknown words', [BALANCES[0], ['The balance that you now have', '', '2,457.50']], []],
    [
      'in a last row that only its amount gives away',
      [BALANCES[0]],
      [['31 Mar', 'Yours to spend', '2,457.50']],
    ],
    ['beside a balance of points', BALANCES, ['', '', '', 'Previous points balance 1,234']],
  ])('%s', async (_, above, below) => {
    const statement = await readChecked([[MARCH, ...above, '', HEADER, ...THREE, ...below]]);
    expect(rowsOf(statement)).toEqual(ROWS);
    expect(statement.accounts.map(({ closing }) => closing.amount)).toEqual(['2457.50']);
  });

  const brought = (amount) => ['', 'Balance brought forward', amount];
  const carried = (amount) => ['', 'Balance carried forward', amount];

  test('that start anew are the next account', async () => {
    const savings = [brought('10.00'), ['31 Mar', 'Interest earned', '1.00'], carried('11.00')];
    const { accounts } = await readChecked([
      [MARCH, HEADER, brought('500.00'), ...THREE, carried('2,457.50'), ...savings],
    ]);
    expect(accounts.map(({ closing }) => closing.amount)).toEqual(['2457.50', '11.00']);
  });

  test('that are carried over a missing row hide nothing', async () => {
    const first = [MARCH, ...BALANCES, HEADER, THREE[0], carried('2,487.50')];
    const { warnings } = await read(pdfFile([first, [HEADER, brought('2,487.50'), THREE[2]]]));
    expect(warnings).toEqual([expect.stringContaining('the difference is 2,000.00')]);
  });
});

describe('amounts', () => {
  test.each([
    [
      'led by a stray currency glyph',
      HEADER,
      THREE.map(([day, text, amount]) => [day, text, amount.replace(/\d/, 'C $&')]),
    ],
    ['of both signs under a heading for one', ['Date', 'Description', 'Debit'], THREE],
    ['under a heading for both', ['Date', 'Description', 'Ausgang Eingang'], THREE],
    ['in a row that names an invoice', HEADER, [['3 Mar', 'Invoice 12', '-12.50'], ...THREE.slice(1)]],
    [
      'in a row that pays a balance',
      HEADER,
      [['3 Mar', 'Payment of previous balance', '-12.50'], ...THREE.slice(1)],
    ],
  ])('%s', async (_, header, rows) => {
    const page = [MARCH, header, ['1 Mar', 'Balance', '500.00'], ...rows, ['31 Mar', 'Balance', '2,457.50']];
    expect(rowsOf(await readChecked([page]))).toEqual(ROWS);
  });

  test('whose signs stand apart, under a header that names a receipt', async () => {
    const rows = THREE.map(([day, text, amount]) => [
      day,
      text,
      '',
      '',
      amount[0] === '-' ? '-' : '+',
      amount.replace('-', ''),
    ]);
    const header = ['Date', 'Description', 'Receipt', 'Status', '', 'Amount'];
    const failed = ['22 Mar', 'Sample Taxi', '', 'Failed', '-', '9.00'];
    const page = [
      MARCH,
      header,
      ['1 Mar', 'Balance', '', '', '+', '500.00'],
      ...rows,
      failed,
      '',
      BALANCES[1],
    ];
    expect(rowsOf(await readChecked([page], { columns: [40, 100, 250, 330, 470, -560] }))).toEqual(ROWS);
  });

  test('in a table that the balances hold without are left out, with a warning', async () => {
    const rewards = ['', 'Paid with points', HEADER, ['20 Mar', 'Sample Market', '-19.99']];
    const statement = await read(pdfFile([[MARCH, ...BALANCES, HEADER, ...THREE, ...rewards]]));
    expect(rowsOf(statement)).toEqual(ROWS);
    expect(statement.warnings).toEqual([expect.stringContaining('One table was left out')]);
    expect(statement.skipped.map(({ text }) => text).join()).toContain('Sample Market');
  });

  test('after dots that lead to them', async () => {
    const rows = THREE.map(([day, text, amount]) => [day, `${text} ${'.'.repeat(80)}${amount}`]);
    const statement = await readChecked([[MARCH, ...BALANCES, HEADER, ...rows]], {
      columns: [40, 110, -400],
    });
    expect(rowsOf(statement)).toEqual(ROWS);
    expect(transactionsOf(statement)[0].description).toBe('Corner Bakery');
  });

  test('with their fee already in a total', async () => {
    const rows = THREE.map(([day, text, amount], at) => [
      day,
      text,
      ...(at === 1 ? ['2,060.00', '-60.00'] : [amount, '0.00']),
      amount,
    ]);
    expect(rowsOf(await readChecked([[MARCH, ...BALANCES, [...HEADER, 'Fees', 'Total'], ...rows]]))).toEqual(
      ROWS,
    );
  });

  test('with no sign, on a page in two columns', async () => {
    const page = [
      ...[MARCH, 'Minimum payment 5.00', 'Previous balance 100.00', 'New balance 52.50'],
      ['3 Mar', 'Corner Bakery', '12.50', '21 Mar', 'Sample Books', '30.00'],
      ['14 Mar', 'Payment by phone', '100.00', '22 Mar', 'Sample Taxi', '10.00'],
    ];
    const statement = await readChecked([page], { columns: [40, 80, -280, 320, 360, -560] });
    expect(transactionsOf(statement).map(({ amount }) => amount)).toEqual([
      '-12.50',
      '100.00',
      '-30.00',
      '-10.00',
    ]);
  });
});

test("text that wraps over a page's end stays with its row", async () => {
  const statement = await readChecked([
    [MARCH, ...BALANCES, HEADER, THREE[0], ['', 'Page 1 of 2']],
    [HEADER, ['', 'Sampletown'], ...THREE.slice(1)],
  ]);
  expect(transactionsOf(statement).map(({ description }) => description)).toEqual([
    'Corner Bakery Sampletown',
    'Sample Ltd',
    'Sample Books',
  ]);
});

test.each([
  [
    'a price per unit, and a name that says "total" and wraps',
    [
      ['Description', 'Quantity', 'Price per unit', 'Market value'],
      ['Sample Total', '10.000', '190.05', '1,900.50'],
      ['Market Fund'],
      ['Example Inc', 'Stück 15', '280.00', '4,200.00'],
    ],
  ],
  [
    "last quarter's figures beside today's, under a class's own total",
    [
      ['Symbol', 'Quantity', 'Price', 'Balance 12/31/2024', 'Balance 03/31/2025'],
      ['Stocks', '', '', '5,600.00', '6,100.50'],
      ['Sample Total Market Fund', '10', '190.05', '1,800.00', '1,900.50'],
      ['Example Inc', '15', '280.00', '3,800.00', '4,200.00'],
    ],
  ],
  [
    'a summary before them, and one total for two lists',
    [
      ['Description', 'Market value'],
      ['Example Inc', '4,200.00'],
      ...[
        ['Sample Total Market Fund', '10', '190.05', '1,900.50'],
        ['Example Inc', '15', '280.00', '4,200.00'],
      ].flatMap((row) => ['', ['Description', 'Quantity', 'Price', 'Market value'], row]),
      ['Total', '', '', '6,100.50'],
    ],
  ],
])('positions with %s', async (_, lines) => {
  const { accounts, warnings } = await read(
    pdfFile([[MARCH, '', ...lines]], { columns: [40, -230, -320, -440, -560] }),
  );
  expect(accounts.flatMap(({ holdings }) => holdings.map(({ name, value }) => `${name} ${value}`))).toEqual([
    'Sample Total Market Fund 1900.50',
    'Example Inc 4200.00',
  ]);
  expect(warnings.join()).not.toContain('add up');
});

test("a security's further lots count, under a heading that calls their value a balance", async () => {
  const page = [
    ['Investment', 'Units', 'Unit price', 'Balance'],
    ['Sample Fund', '6', '190.05', '1,140.30'],
    ['', '4', '190.05', '760.20'],
  ];
  const { accounts } = await read(pdfFile([page], { columns: [40, -230, -320, -440] }));
  expect(accounts[0].holdings.map(({ name, value }) => `${name} ${value}`)).toEqual([
    'Sample Fund 1140.30',
    'Sample Fund 760.20',
  ]);
});
