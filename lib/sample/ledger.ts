import { saveDebt } from '../debts/terms';
import { amortise } from '../finance/calculators/loan';
import { normals } from '../finance/calculators/random';
import { type CalendarDate, earlierOf, monthOf, monthRange, shiftMonth } from '../finance/dates';
import { type Minor, toDecimal } from '../finance/money';
import { setTarget } from '../investments/holdings';
import { addAccount, setBalance, setHoldings } from '../ledger/accounts';
import { importStatement } from '../ledger/import/commit';
import { statementOf } from '../ledger/statement-of';
import type { StatementAccount } from '../statements/statement';
import type { Database } from '../store/database';
import { BY_USER } from '../store/records/activity';
import {
  firstDay,
  LOANS,
  MONTHLY_INVESTMENT,
  MONTHS,
  OPENING,
  type Payment,
  type SampleAccount,
} from './payments';

const currency = 'USD';

export const ACCOUNTS: Record<SampleAccount, { name: string } & Pick<StatementAccount, 'number' | 'kind'>> = {
  checking: { name: 'Sample checking', number: '00001001', kind: 'bank' },
  savings: { name: 'Sample savings', number: '00001002', kind: 'bank' },
  card: { name: 'Sample rewards card', number: '00001003', kind: 'card' },
};

type Fund = [
  name: string,
  quantity: number,
  price: number,
  monthlyReturn: number,
  monthlySwing: number,
  shareOfNewMoney: number,
];

const PORTFOLIOS: Array<{ name: string; added: Minor; funds: Fund[] }> = [
  {
    name: 'Brokerage',
    added: MONTHLY_INVESTMENT,
    funds: [
      ['Sample Total Stock Market Index Fund', 118, 112.4, 0.008, 0.025, 0.7],
      ['Sample International Stock Index Fund', 140, 38.15, 0.005, 0.025, 0.3],
    ],
  },
  {
    name: '401(k)',
    added: 95_000,
    funds: [
      ['Sample Large Cap Stock Index Fund', 212, 204.6, 0.008, 0.025, 0.6],
      ['Sample International Equity Fund', 390, 27.9, 0.005, 0.025, 0.15],
      ['Sample Total Bond Index Fund', 1480, 10.42, 0.002, 0.006, 0.25],
    ],
  },
];

function monthsTo(today: CalendarDate): string[] {
  return Array.from({ length: MONTHS + 1 }, (_, index) => shiftMonth(monthOf(today), index - MONTHS));
}

/** As statements would bring them, so that the ledger's own rules name, categorise and pair the rows. */
export async function importPayments(db: Database, payments: Payment[], today: CalendarDate): Promise<void> {
  const accounts = Object.entries(ACCOUNTS).flatMap(([key, account]) => {
    const rows = payments.filter((payment) => payment.account === key);
    const opening = OPENING[key as SampleAccount];
    const closing = rows.reduce((sum, { amount }) => sum + amount, opening);
    return statementOf({
      ...account,
      currency,
      period: { from: firstDay(today), to: today },
      opening: { amount: toDecimal(opening, currency), date: null },
      closing: { amount: toDecimal(closing, currency), date: today },
      check: { status: 'matches', difference: null },
      transactions: rows.map(({ date, amount, description, category }) => ({
        date,
        description,
        payee: description,
        amount: toDecimal(amount, currency),
        category: category || undefined,
      })),
    }).accounts;
  });
  await importStatement(db, { ...statementOf({}), accounts }, { name: 'Sample statements' });
}

export async function addHomeAndLoans(db: Database, today: CalendarDate): Promise<void> {
  const start = firstDay(today);
  const home = await addAccount(
    db,
    BY_USER,
    { name: 'Home', kind: 'asset', currency },
    { date: start, amount: 42_500_000 },
  );
  await setBalance(db, BY_USER, home.id, {
    date: `${shiftMonth(monthOf(today), -5)}-01`,
    amount: 43_200_000,
  });
  for (const { name, day, owed, borrowed, annualRate, payment } of LOANS) {
    const { id } = await addAccount(
      db,
      BY_USER,
      { name, kind: 'loan', currency },
      { date: start, amount: -owed },
    );
    await saveDebt(db, BY_USER, { account: { id } }, { annualRate, payment, borrowed, paidInFull: false });
    const loan = amortise({ principal: owed, annualRate, payment });
    for (const [index, month] of monthsTo(today).entries()) {
      const date = `${month}-${String(day).padStart(2, '0')}`;
      const paid = loan.ends ? loan.schedule[index] : undefined;
      if (paid && date <= today) await setBalance(db, BY_USER, id, { date, amount: -paid.balance });
    }
  }
}

export async function addInvestments(db: Database, today: CalendarDate): Promise<void> {
  for (const { name, added, funds } of PORTFOLIOS) {
    const { id: accountId } = await addAccount(db, BY_USER, { name, kind: 'investment', currency });
    const held = funds.map(([, quantity, price]) => ({
      quantity,
      price,
      cost: Math.round(quantity * price * 88),
    }));
    const market = normals(11);
    for (const month of monthsTo(today)) {
      const date = earlierOf(monthRange(month).to, today);
      const move = market();
      const positions = funds.flatMap(([fund, , , monthlyReturn, monthlySwing, share], index) => {
        const lot = held[index];
        if (!lot) return [];
        const bought = date >= `${month}-17` ? Math.round(added * share) : 0;
        lot.price = Number((lot.price * (1 + monthlyReturn + monthlySwing * move)).toFixed(2));
        lot.quantity = Number((lot.quantity + bought / 100 / lot.price).toFixed(3));
        lot.cost += bought;
        const value = Math.round(lot.quantity * lot.price * 100);
        return {
          name: fund,
          quantity: String(lot.quantity),
          price: lot.price.toFixed(2),
          cost: lot.cost,
          value,
        };
      });
      await setHoldings(db, BY_USER, { accountId, date, positions });
    }
  }
  await setTarget(db, BY_USER, { stocks: 60, international: 20, bonds: 20 });
}
