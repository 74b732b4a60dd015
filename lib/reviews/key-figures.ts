import { formatDate, localDate, monthOf, monthRange, shiftMonth } from '../finance/dates';
import { gapsIn, readCoverage } from '../ledger/coverage';
import { readLines } from '../ledger/lines';
import { totalsBy } from '../ledger/totals';
import { readNetWorth } from '../net-worth/net-worth';
import type { Database } from '../store/database';
import type { KeyFigure } from '../store/records/review';

/** Net worth and debts today, and last month's income and spending. What is unknown is left out, never zero. */
export async function keyFigures(db: Database): Promise<KeyFigure[]> {
  const today = localDate();
  const { currency, total, debts, items } = await readNetWorth(db, today, 0);
  const figures: KeyFigure[] = [];
  if (items.some(({ converted }) => converted !== null)) {
    const note = items.some(({ converted }) => converted === null) ? 'some accounts left out' : null;
    figures.push({ key: 'net-worth', amount: total, currency, note });
    figures.push({ key: 'debts', amount: debts, currency, note });
  }
  const month = monthRange(shiftMonth(monthOf(today), -1));
  const totals = totalsBy(await readLines(db, month));
  const own = totals.find((one) => one.currency === currency);
  if (!own) return figures;
  const hasGaps = (await readCoverage(db)).some(
    ({ account, periods }) => !account.closed && periods.length > 0 && gapsIn(periods, month).length > 0,
  );
  const note = [
    formatDate(month.from, { month: 'long' }),
    ...(hasGaps ? ['incomplete'] : []),
    ...(totals.length > 1 ? [`${currency} only`] : []),
  ].join(', ');
  return [
    ...figures,
    { key: 'income', amount: own.income, currency, note },
    { key: 'spending', amount: own.spending, currency, note },
  ];
}
