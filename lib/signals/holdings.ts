import { type Portfolio, readPortfolio } from '../investments/portfolio';

import { refTo } from '../store/records/common';
import type { Reading } from '../store/records/signal';
import { type Moment, NothingToWatch } from './kind';

export const INVESTMENTS_SCREEN = { label: 'Investments', place: 'money', section: 'investments' } as const;

/** The portfolio, and what every reading of it says of its data. It is as old as its oldest price. */
export async function watchedPortfolio({
  db,
  today,
}: Moment): Promise<[Portfolio, Pick<Reading, 'asOf' | 'caution' | 'refs'>]> {
  const portfolio = await readPortfolio(db, today);
  const { accounts, holdings, value } = portfolio;
  if (value.amount <= 0)
    throw new NothingToWatch('There are no investments yet. Add or import some under Money.');
  const dates = [
    ...holdings.flatMap(({ pricedAt, assetClass }) => (assetClass === 'cash' ? [] : pricedAt)),
    ...accounts.flatMap(({ worth }) => (worth?.positions.length === 0 ? worth.asOf : [])),
  ];
  const caution =
    value.apart.length > 0 ? 'An account in a currency that has no rate is left out.' : undefined;
  const refs = accounts.map(({ account }) => refTo('accounts', account.id));
  return [portfolio, { asOf: dates.sort()[0] ?? null, caution, refs }];
}
