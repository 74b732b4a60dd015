import { daysBetween } from '../../finance/dates';
import { plural } from '../../finance/wording';
import { CADENCES } from '../../recurring/schedule';
import { percentField } from '../fields';
import { signalKind } from '../kind';
import { costOf, liveCharges, RECURRING_SCREEN, seriesMatch } from '../series';
import { newestRowDate, RECENT_DAYS } from '../spending';
import { shortDate } from '../wording';

export const priceRise = signalKind({
  id: 'price-rise',
  type: 'transactions',
  title: 'A price rise',
  announcement: 'A regular charge has gone up.',
  fields: { percent: percentField('By at least', 2, [0, 100]) },
  name: () => 'Price rises',
  rule: ({ percent }, settings) =>
    `a bill or subscription goes up${settings.percent === 0 ? '' : ` by ${percent} or more`}`,
  screen: RECURRING_SCREEN,
  async measure({ percent }, moment) {
    const asOf = await newestRowDate(moment.db, moment.today);
    const matches = (await liveCharges(moment)).flatMap((series) => {
      if (!series.priceRise) return [];
      const { from, to, date } = series.priceRise;
      if (daysBetween(date, moment.today) > RECENT_DAYS || (to - from) * 100 < from * percent) return [];
      const yearly = costOf((to - from) * CADENCES[series.schedule.cadence].perYear, series);
      const text = `It rose from ${costOf(from, series)} to ${costOf(to, series)} on ${shortDate(date)}, which is ${yearly} more a year.`;
      return [seriesMatch(series, date, text)];
    });
    return {
      value: matches.length > 0 ? plural(matches.length, 'rise') : 'None',
      against: `in the last ${RECENT_DAYS} days`,
      asOf,
      matches,
    };
  },
  starters: async () => [{}],
});
