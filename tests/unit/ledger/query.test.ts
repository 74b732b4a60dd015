import { beforeEach, expect, test } from 'vitest';
import { maskFor } from '@/lib/assistant/masking';
import { queryTransactions } from '@/lib/assistant/tools/query-transactions';
import { readFinances } from '@/lib/assistant/tools/read-finances';
import { addDays } from '@/lib/finance/dates';
import { addAccount } from '@/lib/ledger/accounts';
import { readLines } from '@/lib/ledger/lines';
import { BY_USER } from '@/lib/store/records/activity';
import { dollarDatabase } from '../../support/money';
import { bring } from './support';

let db: Awaited<ReturnType<typeof dollarDatabase>>;
beforeEach(async () => {
  db = await dollarDatabase();
});

const ask = (input) =>
  queryTransactions.run(input, {
    db,
    origin: { actor: 'assistant', chatId: 'c', messageId: 'm' },
    mask: (text) => text,
  });

test('totals cover every row however few are listed, and each figure’s filter gives it back', async () => {
  const rows = Array.from({ length: 900 }, (_, at) => ({
    date: addDays('2025-01-01', at % 500),
    amount: `-${at + 1}.01`,
    description: ['FERN CAFE', 'OAK GROCERS', 'ZORB'][at % 3],
  }));
  await bring(db, [...rows, '03-09 2000.00 SAMPLE CO PAYROLL', '03-09 -70.00 TRANSFER TO SAVINGS']);
  const listed = await ask({});
  expect(listed.text).toContain(`Income: 2000.00 USD\nSpending: ${((900 * 901) / 2 + 9).toFixed(2)} USD`);
  expect(listed.text.length).toBeLessThan(4000);
  expect(listed.outsideText).toBe(true);
  for (const groupBy of [['month'], ['payee'], ['category', 'year']]) {
    const { totals } = (await ask({ from: '2025-01-15', groupBy })).view;
    expect(totals.length).toBeGreaterThan(5);
    for (const { amount, filter } of totals) {
      const sum = (await readLines(db, filter)).reduce((total, line) => total + line.amount, 0);
      expect(Math.abs(sum)).toBe(Math.abs(Math.round(Number(amount) * 100)));
    }
  }
});

test('a gap is named, and currencies stay apart', async () => {
  await bring(db, ['01-01 -1.00 FERN CAFE', '01-31 -2.00 FERN CAFE']);
  await bring(db, ['03-01 -4.00 FERN CAFE', '03-31 -8.00 FERN CAFE']);
  await bring(db, ['03-02 -500 FERN CAFE'], { number: '3333', currency: 'JPY' });
  const { text } = await ask({ from: '2026-01-01', to: '2026-03-31', categories: ['eating out'] });
  expect(text).toContain('Spending: 15.00 USD\nSpending: 500 JPY');
  expect(text).toContain('NO DATA for 2026-02-01 to 2026-02-28.');
});

test('an empty ledger is not zero spending, and a wrong name is corrected', async () => {
  expect((await ask({})).text).toContain('unknown, not zero');
  await bring(db, ['01-01 -1.00 FERN CAFE']);
  await expect(ask({ categories: ['yachts'] })).rejects.toThrow(
    'No category is named yachts. There are: Groceries,',
  );
});

test('an account is found by its name as Claude saw it, and net worth gives the id that a goal needs', async () => {
  const { id } = await addAccount(db, BY_USER, {
    name: 'Account 87654321',
    kind: 'savings',
    currency: 'USD',
  });
  const context = { db, origin: BY_USER, mask: maskFor({ masking: true }) };
  const found = await queryTransactions.run({ accounts: ['Account ••••4321'] }, context);
  expect(found.refs).toEqual([`accounts:${id}`]);
  expect(context.mask((await readFinances.run({ section: 'net_worth' }, context)).text)).toContain(id);
});
