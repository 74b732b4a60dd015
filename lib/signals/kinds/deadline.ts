import { monthsAfter } from '../../finance/calculators/months';
import { daysBetween, formatDate } from '../../finance/dates';
import { plural } from '../../finance/wording';
import { countField, dateField, fixedChoice, textField } from '../fields';
import { signalKind } from '../kind';
import { fromToday } from '../wording';

const MONTHS_APART: Record<string, number> = { monthly: 1, quarterly: 3, yearly: 12 };
/** A browser that was closed on the day must still tell of it. */
const DAYS_OVERDUE = 7;

export const deadline = signalKind({
  id: 'deadline',
  type: 'reminder',
  title: 'A deadline coming',
  announcement: 'Its date is near.',
  fields: {
    what: textField('What is due', 'Estimated tax payment', 80),
    date: dateField('Date'),
    repeats: fixedChoice('Repeats', {
      never: 'never',
      monthly: 'monthly',
      quarterly: 'quarterly',
      yearly: 'yearly',
    }),
    days: countField('Days of notice', 'day', 14, [0, 365]),
  },
  name: ({ what }) => what,
  rule: ({ date, days, repeats }, settings) =>
    `${date} ${settings.days === 0 ? 'comes' : `is ${days} away`}${repeats === 'never' ? '' : `, and then ${repeats}`}`,
  async measure({ date: first, repeats, days }, { today }) {
    const step = MONTHS_APART[repeats];
    let date = first;
    for (let n = 1; step && daysBetween(date, today) > DAYS_OVERDUE; n++) date = monthsAfter(first, n * step);
    const left = daysBetween(today, date);
    const text = `It ${left < 0 ? 'was' : 'is'} due ${fromToday(today, date)}, on ${formatDate(date)}.`;
    return {
      value: left < 0 ? 'Passed' : left === 0 ? 'Today' : plural(left, 'day'),
      against: `due ${formatDate(date)}`,
      asOf: null,
      matches: left <= days ? [{ key: date, text }] : [],
    };
  },
});
