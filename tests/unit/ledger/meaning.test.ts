import { beforeEach, describe, expect, test } from 'vitest';
import { typedAmount } from '@/lib/finance/typed-amount';
import { addAccount, deleteAccount, setBalance } from '@/lib/ledger/accounts';
import { balanceAt, balanceHistory, latestHoldings } from '@/lib/ledger/balances';
import { undoImport } from '@/lib/ledger/import/commit';
import { readLines } from '@/lib/ledger/lines';
import { payeeCleaner } from '@/lib/ledger/payees';
import { readRows } from '@/lib/ledger/rows';
import { addRule, deleteCategory, saveCategory } from '@/lib/ledger/rules';
import { totalsBy } from '@/lib/ledger/totals';
import { addTransaction, unpairTransfer, updateTransaction } from '@/lib/ledger/transactions';
import { BY_USER } from '@/lib/store/records/activity';
import { UndoConflictError, undo } from '@/lib/store/undo';
import { dollarDatabase } from '../../support/money';
import { bring, CARD, row, rowOf } from './support';

let db: Awaited<ReturnType<typeof dollarDatabase>>;
beforeEach(async () => {
  db = await dollarDatabase();
});

async function spending() {
  const totals = totalsBy(await readLines(db, { flows: ['spending'] }), ({ categoryId }) => categoryId);
  return Object.fromEntries(totals.map(({ key, spending }) => [key, spending]));
}
const income = async () => totalsBy(await readLines(db))[0].income;

test.each([
  ['SQ *BLUE FERN CAFE #12 OAKLAND CA', 'Blue Fern Cafe'],
  ['PURCHASE AUTHORIZED ON 08/30 PINE APPS SAN JOSE CA S0000001 CARD 4444', 'Pine Apps'],
  ['AMZN Mktp US*2K4AB12', 'Amazon'],
  ['SAMPLE CO DES:PAYROLL ID:123', 'Sample Co'],
  ['CARTE 12/03 BOULANGERIE DU PORT', 'Boulangerie Du Port'],
  ['7-ELEVEN 30412', '7-Eleven'],
  ['PURCHASE', 'Purchase'],
  ['星巴克', '星巴克'],
])('the payee of %s is %s', (text, payee) => expect(payeeCleaner()(text)).toBe(payee));

test('payees that differ only in a number keep their own', () => {
  const texts = ['CHECK 101', 'CHECK 102', 'PIER 17 CAFE #301', 'PIER 39 CAFE #302', 'ELM #301', 'ELM #302'];
  expect(texts.map(payeeCleaner()).join()).toBe('Check 101,Check 102,Pier 17 Cafe,Pier 39 Cafe,Elm,Elm');
});

test('an amount is read as its typist meant it', () => {
  const read = (locale, ...texts) => texts.map((text) => typedAmount(text, 'EUR', locale));
  expect(read('en-US', '1,250', '1,250.5', '12,50', '€ -3', '.5')).toEqual([
    125_000, 125_050, 1250, -300, 50,
  ]);
  expect(read('de-DE', '1.250', '1.250,50', '12.50', '1 250,5')).toEqual([125_000, 125_050, 1250, 125_050]);
  for (const text of ['', 'ten', '1.2.3', '1,25,0', '1.005', '1e3'])
    expect(() => read('en-US', text), text).toThrow(RangeError);
});

describe('categories', () => {
  test('come from the user’s rules, then the bank, then the built-in rules', async () => {
    await addRule(db, BY_USER, { match: 'text', pattern: 'fern', categoryId: 'giving' });
    await bring(db, [
      row('03-01 -1.00 FERN CAFE', { category: 'Travel' }),
      row('03-02 -2.00 OAK CAFE', { category: 'Travel' }),
      row('03-03 -3.00 ELM CAFE', { category: 'Other' }),
      row('03-04 -4.00 QUILL', { category: 'Hobbies' }),
      '03-05 -5.00 ZORB',
    ]);
    expect(await spending()).toEqual({
      giving: 100,
      travel: 200,
      dining: 300,
      'bank-hobbies': 400,
      uncategorised: 500,
    });
  });

  test('a rule spares what the user chose, and its Undo spares a later edit', async () => {
    await bring(db, ['03-01 -1.00 ZORB', '03-02 -2.00 ZORB']);
    const [first, second] = await readRows(db);
    await updateTransaction(db, BY_USER, first.id, { categoryId: 'health' });
    const id = await saveCategory(db, BY_USER, { name: 'Games', kind: 'spending' });
    const entry = await addRule(db, BY_USER, { match: 'payee', pattern: 'Zorb', categoryId: id });
    expect(await spending()).toEqual({ health: 100, [id]: 200 });
    const deletion = await deleteCategory(db, BY_USER, id);
    expect(await spending()).toEqual({ health: 100, uncategorised: 200 });
    await undo(db, deletion.id);
    await updateTransaction(db, BY_USER, second.id, { categoryId: 'travel' });
    await expect(undo(db, entry.id)).rejects.toThrow(UndoConflictError);
  });

  test('a split counts by its parts, which must add up', async () => {
    await bring(db, ['03-01 -10.00 ZORB']);
    const { id } = await rowOf(db, 'Zorb');
    const parts = (second) => ({
      splits: [
        { amount: -700, categoryId: 'health' },
        { amount: second, categoryId: 'travel' },
      ],
    });
    await expect(updateTransaction(db, BY_USER, id, parts(-200))).rejects.toThrow('must add up');
    const entry = await updateTransaction(db, BY_USER, id, parts(-300));
    expect(await spending()).toEqual({ health: 700, travel: 300 });
    await undo(db, entry.id);
    expect(await spending()).toEqual({ uncategorised: 1000 });
  });
});

describe('spending and income', () => {
  test('a card payment is not itemised until the card’s statement takes its place', async () => {
    await bring(db, [row('03-10 -300.00 CAPITAL ONE CRCARDPMT', { category: 'Transfer' })]);
    expect(await spending()).toEqual({ 'card-payment': 30_000 });
    const { importId } = await bring(
      db,
      ['03-01 -320.00 OAK GROCERS', '03-04 20.00 OAK GROCERS', '03-11 300.00 PAYMENT THANK YOU'],
      CARD,
    );
    expect([await spending(), await income()]).toEqual([{ groceries: 30_000 }, 0]);
    await undoImport(db, importId);
    expect(await spending()).toEqual({ 'card-payment': 30_000 });
  });

  test('paying exactly an imported card statement is not counted on top of its purchases', async () => {
    await bring(db, ['02-20 -300.00 OAK GROCERS'], {
      ...CARD,
      closing: { amount: '-300.00', date: '2026-02-20' },
    });
    await bring(db, ['03-10 -300.00 VISA CARD PAYMENT']);
    expect(await spending()).toEqual({ groceries: 30_000 });
  });

  test('a card’s file that does not say so is known by its payment', async () => {
    await bring(db, ['03-11 300.00 AUTOMATIC PAYMENT - THANK YOU']);
    expect([(await db.accounts.toArray())[0].kind, await spending(), await income()]).toEqual([
      'card',
      {},
      0,
    ]);
  });

  test('money moved between one’s own accounts is no income, even with one side missing', async () => {
    await bring(db, [row('03-11 300.00 Transfer from Checking', { category: 'Checking' })]);
    await bring(db, ['03-12 50.00 CASH CONTRIBUTION CURRENT YEAR'], { number: '3333', kind: 'investment' });
    expect([await spending(), await income()]).toEqual([{}, 0]);
  });

  test('a wrong pair is undone and stays so', async () => {
    const files = async () => [
      await bring(db, ['03-10 -50.00 ONLINE TRANSFER 0042']),
      await bring(db, ['03-11 50.00 DEPOSIT'], { number: '3333' }),
    ];
    await files();
    expect([await spending(), await income()]).toEqual([{}, 0]);
    await unpairTransfer(db, BY_USER, (await rowOf(db, 'Deposit')).id);
    await files();
    expect([await spending(), await income()]).toEqual([{ uncategorised: 5000 }, 5000]);
  });

  test('equal amounts alone make no pair', async () => {
    await bring(db, [
      '03-10 -50.00 OAK GROCERS',
      '03-10 -20.00 ZELLE TRANSFER TO JO',
      '03-10 -9.00 TRANSFER TO SAVINGS',
    ]);
    await bring(
      db,
      ['03-10 50.00 PAYMENT THANK YOU', '03-10 20.00 PAYMENT THANK YOU', '03-10 9.00 ZORB'],
      CARD,
    );
    expect((await readRows(db)).filter(({ transferId }) => transferId)).toEqual([]);
  });

  test('trades and pending rows are in no total, and a refund follows its purchase', async () => {
    await bring(
      db,
      [
        row('03-01 -500.00 BOUGHT FUND', { trade: 'buy' }),
        row('03-02 200.00 SOLD FUND', { trade: 'sell' }),
        row('03-03 -80.00 ZORB', { category: 'Health' }),
        '03-09 30.00 REFUND ZORB',
      ],
      { pending: [row('03-10 -4.00 FERN CAFE', { pending: true })] },
    );
    expect([await spending(), await income()]).toEqual([{ health: 5000 }, 0]);
  });
});

describe('balances', () => {
  test('roll forward and back from a stated one, and are unknown without', async () => {
    await bring(db, ['03-01 -10.00 A', '03-05 -20.00 B']);
    const [account] = await db.accounts.toArray();
    expect(await balanceAt(db, account, '2026-03-31')).toBeNull();
    await setBalance(db, BY_USER, account.id, { date: '2026-03-05', amount: 10_000 });
    await bring(db, ['04-02 -5.00 C']);
    const history = await balanceHistory(db, account, [
      '2026-01-31',
      '2026-03-01',
      '2026-03-31',
      '2026-04-30',
    ]);
    expect(history).toEqual([
      null,
      { amount: 12_000, asOf: '2026-03-01' },
      { amount: 10_000, asOf: '2026-03-05' },
      { amount: 9500, asOf: '2026-04-02' },
    ]);
  });

  test('what is entered after today’s balance comes on top of it, and a deleted account returns whole', async () => {
    const account = await addAccount(
      db,
      BY_USER,
      { name: 'Wallet', kind: 'cash', currency: 'USD' },
      { date: '2026-03-01', amount: 5000 },
    );
    await addTransaction(db, BY_USER, {
      accountId: account.id,
      date: '2026-03-01',
      amount: -450,
      payee: 'Fern Cafe',
    });
    const entry = await deleteAccount(db, BY_USER, account.id);
    expect(await readRows(db)).toEqual([]);
    await undo(db, entry.id);
    expect((await balanceAt(db, account, '2026-03-01')).amount).toBe(4550);
  });

  test('positions replace the holdings as of their date, whichever file comes last', async () => {
    const held = (asOf, ...values) =>
      bring(db, [], {
        kind: 'investment',
        holdings: values.map((value) => ({ name: `Fund ${value}`, value, asOf })),
      });
    await held('2026-03-31', '300.00');
    await held('2026-02-28', '100.00', '150.00');
    expect((await latestHoldings(db, '2026-04-01'))[0].positions).toMatchObject([{ value: 30_000 }]);
    const history = await balanceHistory(db, (await db.accounts.toArray())[0], ['2026-03-01', '2026-04-01']);
    expect(history.map(({ amount }) => amount)).toEqual([25_000, 30_000]);
  });
});
