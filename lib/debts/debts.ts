import { fraction, monthlyInterest } from '../finance/calculators/exact';
import { amortise } from '../finance/calculators/loan';
import { monthsAfter } from '../finance/calculators/months';
import { type CalendarDate, localDate } from '../finance/dates';
import type { Currency, Minor } from '../finance/money';
import { isDebt, listAccounts } from '../ledger/accounts';
import { balanceAt, listBalances } from '../ledger/balances';
import { isStale } from '../net-worth/stale';
import { type DatedRate, type MixedTotal, openConverter } from '../rates/converter';
import type { Database } from '../store/database';
import type { Account } from '../store/records/account';
import type { DebtTerms } from '../store/records/debt';

export interface Outlook {
  /** The two parts of the next payment. `principal` is negative when the debt grows. */
  interest: Minor;
  principal: Minor;
  /** At its own payment, with the first a month from today. Null when it never ends. */
  payoff: {
    months: number;
    date: CalendarDate;
    interest: Minor;
    years: Array<{ year: string; principal: Minor; interest: Minor }>;
  } | null;
}

/** A card or loan account, with what the user has said of its terms. */
export interface DebtStatus {
  account: Account;
  terms: DebtTerms | null;
  /** Positive. Zero for a card in credit, and null when no balance is known. */
  owed: Minor | null;
  asOf: CalendarDate | null;
  isStale: boolean;
  /** What progress is measured from: the amount borrowed, or else the highest balance stated. */
  started: Minor;
  /** The share of `started` that is repaid. */
  progress: number;
  /** Null without terms, for a card that is paid in full, and when nothing is owed. */
  outlook: Outlook | null;
}

export interface Debts {
  today: CalendarDate;
  currency: Currency;
  debts: DebtStatus[];
  owed: MixedTotal;
  /** These two are of the debts that have an outlook. */
  monthlyPayment: MixedTotal;
  monthlyInterest: MixedTotal;
  rates: DatedRate[];
}

function outlookOf(owed: Minor, { annualRate, payment }: DebtTerms, today: CalendarDate): Outlook {
  const interest = monthlyInterest(owed, fraction('The rate', annualRate, 0, 1000));
  const next = { interest, principal: Math.min(owed, payment - interest) };
  const loan = amortise({ principal: owed, annualRate, payment });
  if (!loan.ends) return { ...next, payoff: null };
  const years = [...Map.groupBy(loan.schedule, ({ month }) => monthsAfter(today, month).slice(0, 4))].map(
    ([year, paid]) => ({
      year,
      principal: paid.reduce((sum, one) => sum + one.principal, 0),
      interest: paid.reduce((sum, one) => sum + one.interest, 0),
    }),
  );
  return {
    ...next,
    payoff: {
      months: loan.months,
      date: monthsAfter(today, loan.months),
      interest: loan.totalInterest,
      years,
    },
  };
}

async function readDebt(
  db: Database,
  account: Account,
  today: CalendarDate = localDate(),
): Promise<DebtStatus> {
  const terms = (await db.debts.get(account.id)) ?? null;
  const standing = await balanceAt(db, account, today);
  const owed = standing && Math.max(0, -standing.amount);
  const stated = (await listBalances(db, account.id)).map(({ amount }) => -amount);
  const started = terms?.borrowed ?? Math.max(owed ?? 0, ...stated);
  return {
    account,
    terms,
    owed,
    asOf: standing?.asOf ?? null,
    isStale: standing !== null && owed !== 0 && isStale(account.kind, standing.asOf, today),
    started,
    progress: owed === null || started === 0 ? 0 : Math.max(0, 1 - owed / started),
    outlook: owed && terms && !terms.paidInFull ? outlookOf(owed, terms, today) : null,
  };
}

/** Every open card and loan, the largest first. */
export async function readDebts(db: Database, today: CalendarDate = localDate()): Promise<Debts> {
  const debts: DebtStatus[] = [];
  for (const account of await listAccounts(db))
    if (isDebt(account.kind) && !account.closed) debts.push(await readDebt(db, account, today));
  const converter = await openConverter(db);
  const total = (amountOf: (debt: DebtStatus) => Minor): MixedTotal =>
    converter.total(
      debts.map((debt) => ({ amount: amountOf(debt), currency: debt.account.currency })),
      today,
    );
  const size = ({ owed, account }: DebtStatus): Minor =>
    converter.convert({ amount: owed ?? 0, currency: account.currency }, today) ?? 0;
  return {
    today,
    currency: converter.currency,
    debts: debts.sort((a, b) => size(b) - size(a) || (b.owed ?? 0) - (a.owed ?? 0)),
    owed: total(({ owed }) => owed ?? 0),
    monthlyPayment: total(({ outlook }) => (outlook ? outlook.principal + outlook.interest : 0)),
    monthlyInterest: total(({ outlook }) => outlook?.interest ?? 0),
    rates: converter.ratesFor(
      debts.map(({ account }) => account.currency),
      today,
    ),
  };
}
