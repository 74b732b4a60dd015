import { addDays, daysBetween } from '../../finance/dates';
import { gapsIn } from '../../ledger/coverage';
import { periodDays } from '../../recurring/schedule';
import { graceDays, type Series } from '../../recurring/series';
import { signalKind } from '../kind';
import { costOf, liveCharges, RECURRING_SCREEN, seriesMatch } from '../series';
import { newestRowDate } from '../spending';
import { shortDate } from '../wording';

/** It takes up to three payments to show that something repeats, and a statement to bring the third. */
const NEW_DAYS = 120;

export const newSubscription = signalKind({
  id: 'new-subscription',
  type: 'transactions',
  title: 'A new subscription',
  announcement: 'Something new is charging you regularly.',
  fields: {},
  name: () => 'New subscriptions',
  rule: () => 'something new starts charging you regularly',
  screen: RECURRING_SCREEN,
  async measure(_, moment) {
    const asOf = await newestRowDate(moment.db, moment.today);
    const { known, series } = await moment.recurring();
    const startOf = ({ payments }: Series): string => payments[0]?.date ?? '';
    const isNew = (one: Series): boolean => {
      const start = startOf(one);
      if (!start || one.state !== 'detected' || daysBetween(start, moment.today) > NEW_DAYS) return false;
      // It only moved from another card.
      if (series.some((other) => other.payee === one.payee && other.status === 'ended')) return false;
      // Only if the ledger covers the turn before: to a first import, everything would look new.
      const from = addDays(start, -Math.ceil(periodDays(one.schedule.cadence)) - graceDays(one.schedule));
      return gapsIn(known.get(one.account.id) ?? [], { from, to: start }).length === 0;
    };
    const matches = (await liveCharges(moment))
      .filter(isNew)
      .map((one) =>
        seriesMatch(
          one,
          'new',
          `It has charged ${costOf(one.amount, one)} regularly since ${shortDate(startOf(one))}, which is ${costOf(one.yearly, one)} a year.`,
        ),
      );
    return {
      value: matches.length > 0 ? `${matches.length} new` : 'None',
      against: `in the last ${NEW_DAYS} days`,
      asOf,
      matches,
    };
  },
  starters: async () => [{}],
});
