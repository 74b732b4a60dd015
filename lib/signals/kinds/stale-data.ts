import { type CalendarDate, daysBetween, formatDate } from '../../finance/dates';
import { plural } from '../../finance/wording';
import { latestHoldings, listBalances } from '../../ledger/balances';
import { type Coverage, readCoverage } from '../../ledger/coverage';
import type { Database } from '../../store/database';
import { refTo } from '../../store/records/common';
import { ANY, anyChoice, countField } from '../fields';
import { NothingToWatch, signalKind } from '../kind';
import { accountOptions, watchedAccount } from '../options';

/** Typing a balance brings an account up to date only if it has never had transactions imported. */
async function updatedOn(db: Database, { account, periods }: Coverage): Promise<CalendarDate | undefined> {
  const held = (await latestHoldings(db)).find(({ accountId }) => accountId === account.id)?.date;
  const stated = periods.at(-1)?.to ?? (await listBalances(db, account.id)).at(-1)?.date;
  return [held, stated]
    .flatMap((date) => date ?? [])
    .sort()
    .at(-1);
}

export const staleData = signalKind({
  id: 'stale-data',
  type: 'reminder',
  title: 'Time to import',
  announcement: 'It is time to import a newer statement.',
  fields: {
    account: anyChoice('Account', 'Any imported account', accountOptions),
    days: countField('Days without new data', 'day', 40, [1, 730]),
  },
  name: ({ account }) => (account === 'Any imported account' ? 'Statement age' : `${account} statements`),
  rule: ({ account, days }) =>
    `${account.replace(/^Any imported/, 'an imported')} has had no new data for ${days}`,
  screen: { label: 'Accounts', place: 'money', section: 'accounts' },
  async measure({ account: id, days }, { db, today }) {
    if (id !== ANY) await watchedAccount(db, id);
    const imported = new Set(
      (await db.imports.toArray()).flatMap(({ parts }) => parts.map((part) => part.accountId)),
    );
    const ages = [];
    for (const coverage of await readCoverage(db)) {
      const { account } = coverage;
      if (account.closed || (id === ANY ? !imported.has(account.id) : account.id !== id)) continue;
      const date = await updatedOn(db, coverage);
      if (date) ages.push({ account, date, age: Math.max(0, daysBetween(date, today)) });
    }
    const [oldest] = ages.sort((a, b) => b.age - a.age);
    if (!oldest) throw new NothingToWatch('Nothing has been imported yet.');
    return {
      value: plural(oldest.age, 'day'),
      against: `alert at ${plural(days, 'day')}`,
      gauge: { value: oldest.age / days, level: 1 },
      about: id === ANY ? oldest.account.name : undefined,
      asOf: oldest.date,
      refs: [refTo('accounts', oldest.account.id)],
      matches: ages
        .filter(({ age }) => age >= days)
        .map(({ account, date, age }) => ({
          key: account.id,
          about: account.name,
          text: `Its data ends on ${formatDate(date)}, ${plural(age, 'day')} ago.`,
          refs: [refTo('accounts', account.id)],
        })),
    };
  },
  starters: async ({ db }) => ((await db.imports.count()) > 0 ? [{}] : []),
});
