import { type CalendarDate, localDate } from '../finance/dates';
import type { Currency, Minor } from '../finance/money';
import { listAccounts } from '../ledger/accounts';
import { isStale } from '../net-worth/stale';
import { type DatedRate, type MixedTotal, openConverter } from '../rates/converter';
import type { Database } from '../store/database';
import type { Account } from '../store/records/account';
import type { AssetClass, Target } from '../store/records/investment';
import { holdingKey } from '../store/records/investment';
import { allocationOf, type Concentration, concentrationOf, type Slice } from './allocation';
import { guessSecurity } from './classes';
import { type PricedPosition, readPriceBook, type Worth, worthHistory } from './valuation';

/** Amounts are in the account's currency, but for `converted`. */
export interface Holding extends PricedPosition {
  key: string;
  /** Its place among the account's positions, since a statement may list one security twice. */
  at: number;
  account: Account;
  /** Null without a cost. */
  gain: Minor | null;
  /** The value in the portfolio's currency. Null without a rate. */
  converted: Minor | null;
  assetClass: AssetClass | null;
  isFund: boolean;
  /** Its class comes from its name, and the user has not checked it. */
  isGuessed: boolean;
  isStale: boolean;
}

export interface Portfolio {
  today: CalendarDate;
  currency: Currency;
  accounts: Array<{ account: Account; worth: Worth | null; isStale: boolean }>;
  /** The largest first. */
  holdings: Holding[];
  /** Of the accounts, with their cash, just as net worth counts them. */
  value: MixedTotal;
  /** Both are of the holdings that have a cost, and null when none has. */
  cost: Minor | null;
  gain: Minor | null;
  /** How many holdings have no cost. */
  withoutCost: number;
  target: Target['shares'] | null;
  /** Of what has a class. */
  allocation: Slice[];
  /** The value that has no class, and so is not in `allocation`. */
  unclassified: Minor;
  /** Each holding across all accounts, the largest first. */
  concentration: Concentration[];
  rates: DatedRate[];
}

export async function readPortfolio(db: Database, today: CalendarDate = localDate()): Promise<Portfolio> {
  const book = await readPriceBook(db);
  const converter = await openConverter(db);
  const securities = new Map((await db.securities.toArray()).map((security) => [security.id, security]));
  const accounts: Portfolio['accounts'] = [];
  for (const account of await listAccounts(db)) {
    const holds =
      account.kind === 'investment' || (await db.holdings.where({ accountId: account.id }).count()) > 0;
    if (account.closed || !holds) continue;
    const [worth = null] = await worthHistory(db, account, [today], book);
    accounts.push({ account, worth, isStale: worth !== null && isStale('investment', worth.asOf, today) });
  }
  const convert = (amount: Minor, { currency }: Account): Minor | null =>
    converter.convert({ amount, currency }, today);
  const holdings = accounts
    .flatMap(({ account, worth }) =>
      (worth?.positions ?? []).map((position, at): Holding => {
        const key = holdingKey(position);
        const { assetClass, isFund } = securities.get(key) ?? guessSecurity(position);
        return {
          ...position,
          key,
          at,
          account,
          assetClass,
          isFund,
          gain: position.cost === undefined ? null : position.value - position.cost,
          converted: convert(position.value, account),
          isGuessed: assetClass !== null && !securities.has(key),
          isStale: isStale('investment', position.pricedAt, today),
        };
      }),
    )
    .sort((a, b) => (b.converted ?? 0) - (a.converted ?? 0));
  const sum = (amounts: Array<Minor | null>): Minor =>
    amounts.reduce((total: Minor, amount) => total + (amount ?? 0), 0);
  const costed = holdings.filter(({ gain, converted }) => gain !== null && converted !== null);
  const cost =
    costed.length > 0 ? sum(costed.map((holding) => convert(holding.cost ?? 0, holding.account))) : null;
  const value = converter.total(
    accounts.map(({ account, worth }) => ({ amount: worth?.amount ?? 0, currency: account.currency })),
    today,
  );
  const target = (await db.targets.toArray())[0]?.shares ?? null;
  const cash = sum(accounts.map(({ account, worth }) => convert(worth?.cash ?? 0, account)));
  return {
    today,
    currency: converter.currency,
    accounts,
    holdings,
    value,
    cost,
    gain: cost === null ? null : sum(costed.map(({ converted }) => converted)) - cost,
    withoutCost: holdings.filter(({ gain, assetClass }) => gain === null && assetClass !== 'cash').length,
    target,
    allocation: allocationOf(holdings, cash, target),
    unclassified: sum([
      ...holdings.map(({ assetClass, converted }) => (assetClass ? 0 : converted)),
      ...accounts.map(({ account, worth }) => convert(Math.max(0, worth?.unlisted ?? 0), account)),
    ]),
    concentration: concentrationOf(holdings, value.amount),
    rates: converter.ratesFor(
      accounts.map(({ account }) => account.currency),
      today,
    ),
  };
}
