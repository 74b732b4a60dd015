import { guessesBehind } from '../figures/guesses';
import { localDate, monthOf, monthRange, shiftMonth } from '../finance/dates';
import { isDebt } from '../ledger/accounts';
import { gapsIn, readCoverage } from '../ledger/coverage';
import { readLines } from '../ledger/lines';
import { totalsBy } from '../ledger/totals';
import { readNetWorth } from '../net-worth/net-worth';
import type { Database } from '../store/database';
import { refTo } from '../store/records/common';
import type { KeyFigure } from '../store/records/review';

/** Net worth and debts today, and last month's income and spending. What is unknown is left out, never zero. */
export async function keyFigures(db: Database): Promise<KeyFigure[]> {
  const today = localDate();
  const { currency, total, debts, items } = await readNetWorth(db, today, 0);
  const figures: KeyFigure[] = [];
  const owed = items.filter(({ account }) => isDebt(account.kind));
  for (const [key, amount, counted] of [
    ['net-worth', total, items],
    ['debts', debts, owed],
  ] as const) {
    const accounts = counted.filter(({ converted }) => converted !== null).length;
    // With no card or loan, nothing is owed, as long as anything is known at all.
    if (accounts === 0 && (counted.length > 0 || figures.length === 0)) continue;
    const guesses = await guessesBehind(
      db,
      counted.map(({ account }) => refTo('accounts', account.id)),
    );
    const isPartial = accounts < counted.length;
    figures.push({ key, amount, currency, month: null, accounts, isPartial, guessed: guesses && true });
  }
  const month = shiftMonth(monthOf(today), -1);
  const days = monthRange(month);
  const totals = totalsBy(await readLines(db, days));
  const own = totals.find((one) => one.currency === currency);
  if (!own) return figures;
  const covered = (await readCoverage(db)).filter(
    ({ account, periods }) => !account.closed && account.kind !== 'investment' && periods.length > 0,
  );
  const isPartial = totals.length > 1 || covered.some(({ periods }) => gapsIn(periods, days).length > 0);
  const flow = { currency, month, accounts: covered.length, isPartial };
  return [
    ...figures,
    { key: 'income', amount: own.income, ...flow },
    { key: 'spending', amount: own.spending, ...flow },
  ];
}
