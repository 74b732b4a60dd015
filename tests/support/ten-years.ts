import { editBudget } from '@/lib/budgets/plans';
import { saveDebt } from '@/lib/debts/terms';
import { addDays, localDate, monthOf, shiftMonth } from '@/lib/finance/dates';
import { setTarget } from '@/lib/investments/holdings';
import { importStatement } from '@/lib/ledger/import/commit';
import { statementOf } from '@/lib/ledger/statement-of';
import { saveValue } from '@/lib/net-worth/entries';
import { setRate } from '@/lib/rates/rates';
import { updateSettings } from '@/lib/settings/settings';
import { BY_USER } from '@/lib/store/records/activity';

const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);
const decimal = (cents) => (cents / 100).toFixed(2);
const BUDGETS = {
  housing: 150_000,
  groceries: 52_000,
  dining: 22_700,
  utilities: 13_000,
  subscriptions: 3000,
};
const HOLDINGS = [
  ['VTI', 'Total Market ETF', 210, 30_125, 4_100_000],
  ['VXUS', 'International Stock ETF', 260, 6840, 1_590_000],
  ['BND', 'Total Bond ETF', 150, 7315, 1_180_000],
  ['ACME', 'Acme Inc', 90, 18_260, null],
];

/** Each row with the category that it is meant to count under, if any. */
function makeRows(from, today, purchasesADay) {
  let seed = 11;
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const rows = { checking: [], card: [], savings: [] };
  let charged = 0;
  for (let date = from, count = 0; date <= today; date = addDays(date, 1), count++) {
    const add = (account, cents, description, category = null) => {
      rows[account].push({ date, cents, description, category });
      if (account === 'card') charged -= cents;
    };
    const day = Number(date.slice(8));
    if (count % 14 === 4) add('checking', 124_000, 'SAMPLE WORKS PAYROLL');
    if (day === 1) add('checking', -150_000, 'OAK APARTMENTS', 'housing');
    if (day === 9) add('checking', -7000 - random(6000), 'CITY ELECTRIC', 'utilities');
    if (day === 12) add('card', date > addDays(today, -70) ? -1799 : -1549, 'NETFLIX.COM', 'subscriptions');
    if (day === 17) add('card', -1199, 'SPOTIFY', 'subscriptions');
    if (day === 20) {
      add('checking', -15_000, 'TRANSFER TO SAVINGS 3333');
      add('savings', 15_000, 'TRANSFER FROM CHECKING 1111');
    }
    if (day === 25) {
      add('checking', -charged, 'CREDIT CARD PAYMENT 2222');
      add('card', charged, 'PAYMENT THANK YOU');
    }
    for (let purchase = 0; purchase < purchasesADay; purchase++) {
      const kind = random(100);
      if (kind < 30) add('checking', -1500 - random(7000), 'FERN GROCERY', 'groceries');
      else if (kind < 65) add('card', -400 - random(3400), 'BLUE FERN CAFE', 'dining');
      else if (kind < 75) add('card', -1000 - random(6000), 'AMAZON', 'shopping');
      else if (kind < 76) add('checking', 500 + random(1500), 'FERN GROCERY REFUND', 'groceries');
    }
  }
  return rows;
}

/** Fills the database with a sample household's ten years, and returns its totals in cents, summed here. */
export async function tenYears(db, purchasesADay = 1) {
  const today = localDate();
  const first = shiftMonth(monthOf(today), -120);
  const from = `${first}-01`;
  const rows = makeRows(from, today, purchasesADay);
  await updateSettings(db, { currency: 'USD', welcomed: true });
  const bring = (account) =>
    importStatement(db, statementOf({ currency: 'USD', ...account }), { name: 'sample.csv' });

  const balances = {
    checking: 230_000,
    card: sum(rows.card.map(({ cents }) => cents)),
    savings: 100_000 + sum(rows.savings.map(({ cents }) => cents)),
  };
  for (const [name, number] of [
    ['checking', '1111'],
    ['card', '2222'],
    ['savings', '3333'],
  ]) {
    const transactions = rows[name].map(({ date, cents, description }) => ({
      date,
      amount: decimal(cents),
      description,
    }));
    const closing = { date: today, amount: decimal(balances[name]) };
    await bring({
      number,
      name,
      kind: name === 'card' ? 'card' : 'bank',
      period: { from, to: today },
      transactions,
      closing,
    });
  }
  for (let back = 20; back >= 0; back--) {
    const asOf = addDays(today, -3 - back * 182);
    const holdings = HOLDINGS.map(([symbol, name, quantity, price, cost]) => {
      const then = Math.round(price * (1 - back * 0.04 + (back % 3) * 0.03));
      return {
        symbol,
        name,
        asOf,
        quantity: String(quantity),
        price: decimal(then),
        value: decimal(quantity * then),
        cost: cost ? decimal(cost) : undefined,
      };
    });
    await bring({
      number: '4444',
      name: 'Brokerage',
      kind: 'investment',
      holdings,
      closing: { date: asOf, amount: '1250.40' },
    });
  }

  const entry = (name, kind, amount, daysAgo, currency = 'USD') => ({
    account: { name, kind, currency },
    value: { amount, date: addDays(today, -daysAgo) },
  });
  const terms = (annualRate, payment, borrowed) => ({ annualRate, payment, borrowed, paidInFull: false });
  await saveDebt(db, BY_USER, entry('Car loan', 'loan', 1_240_055, 10), terms('7.9', 38_000, 2_100_000));
  await saveDebt(db, BY_USER, entry('Student loan', 'loan', 812_010, 80), terms('4.5', 16_000, 2_400_000));
  await saveValue(db, BY_USER, entry('Car', 'asset', 1_600_000, 200));
  await saveValue(db, BY_USER, entry('Lisbon savings', 'savings', 420_000, 20, 'EUR'));
  await saveValue(db, BY_USER, entry('Zurich savings', 'savings', 90_000, 20, 'CHF'));
  await setRate(db, BY_USER, { base: 'EUR', quote: 'USD', rate: '1.085', date: addDays(today, -5) });
  await setTarget(db, BY_USER, { stocks: 60, international: 20, bonds: 20 });
  const set = Object.entries(BUDGETS).map(([categoryId, amount]) => ({
    categoryId,
    amount,
    rollover: categoryId === 'dining',
  }));
  await editBudget(db, BY_USER, { month: first, set });

  const all = Object.values(rows).flat();
  const spent = (isCounted) => -sum(all.filter(isCounted).map(({ cents }) => cents));
  const thisMonth = `${monthOf(today)}-01`;
  const carried =
    120 * BUDGETS.dining - spent(({ date, category }) => category === 'dining' && date < thisMonth);
  const power = all.filter(({ category }) => category === 'utilities').map(({ cents }) => -cents);
  const owed = 1_240_055 + 812_010 - balances.card;
  const invested = 125_040 + sum(HOLDINGS.map(([, , quantity, price]) => quantity * price));
  return {
    left:
      sum(Object.values(BUDGETS)) +
      carried -
      spent(({ date, category }) => category in BUDGETS && date >= thisMonth),
    recurring: 12 * (150_000 + 1799 + 1199 + power.slice(-3).sort((a, b) => a - b)[1]),
    owed,
    invested,
    netWorth: balances.checking + balances.savings + invested + 1_600_000 + 455_700 - owed,
  };
}
