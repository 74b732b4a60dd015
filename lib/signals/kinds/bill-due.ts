import { daysBetween } from '../../finance/dates';
import { median } from '../../finance/median';
import { toDecimal } from '../../finance/money';
import { plural } from '../../finance/wording';
import { openConverter } from '../../rates/converter';
import { amountField, countField } from '../fields';
import { signalKind } from '../kind';
import { costOf, liveCharges, RECURRING_SCREEN, seriesMatch } from '../series';
import { newestRowDate, roundAbove } from '../spending';
import { fromToday, shortDate } from '../wording';

export const billDue = signalKind({
  id: 'bill-due',
  type: 'reminder',
  title: 'A bill coming',
  announcement: 'A bill is due soon.',
  fields: {
    amount: { ...amountField('At least'), initial: '0' },
    days: countField('Days of notice', 'day', 3, [0, 60]),
  },
  name: () => 'Upcoming bills',
  rule: ({ amount, days }, settings) =>
    `a bill${settings.amount.amount > 0 ? ` of ${amount} or more` : ''} is due ${settings.days === 0 ? 'that day' : `within ${days}`}`,
  screen: RECURRING_SCREEN,
  async measure({ amount: least, days }, moment) {
    const { db, today } = moment;
    // Bills can also be typed in, with no transaction at all.
    const asOf =
      (await db.recurring.count()) > 0 && (await db.blocks.count()) === 0
        ? null
        : await newestRowDate(db, today);
    const converter = await openConverter(db, least.currency);
    // A bill that no rate can size is better told of than missed.
    const bills = (await liveCharges(moment)).filter(
      (bill) => -(converter.convert(bill, today) ?? -Infinity) >= least.amount,
    );
    const matches = bills.map((bill) =>
      seriesMatch(
        bill,
        bill.nextDate,
        `${bill.varies ? 'About ' : ''}${costOf(bill.amount, bill)} is due ${fromToday(today, bill.nextDate)}, on ${shortDate(bill.nextDate)}.`,
      ),
    );
    const [next] = bills;
    if (!next) return { value: 'None', against: 'no such bill is known yet', asOf, matches };
    const left = daysBetween(today, next.nextDate);
    return {
      value: left === 0 ? 'Today' : plural(left, 'day'),
      against: `${costOf(next.amount, next)} on ${shortDate(next.nextDate)}`,
      about: next.payee,
      asOf,
      refs: matches[0]?.refs,
      matches: matches.slice(0, bills.filter(({ nextDate }) => daysBetween(today, nextDate) <= days).length),
    };
  },
  async starters(moment) {
    const converter = await openConverter(moment.db);
    const sizes = (await liveCharges(moment))
      .flatMap((bill) => converter.convert(bill, moment.today) ?? [])
      .map(Math.abs);
    if (sizes.length === 0) return [];
    // The dearer half, so that every small subscription does not raise a notification.
    return [{ amount: toDecimal(roundAbove(median(sizes) / 2.5), converter.currency) }];
  },
});
