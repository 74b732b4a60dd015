import { daysBetween } from '../../finance/dates';
import { formatMoney } from '../../finance/money';
import { plural } from '../../finance/wording';
import { refTo } from '../../store/records/common';
import type { Match } from '../../store/records/signal';
import { countField } from '../fields';
import { signalKind } from '../kind';
import { newestRowDate, type Payment, paymentsSince, RECENT_DAYS } from '../spending';
import { shortDate } from '../wording';

const HISTORY_DAYS = 120;
/** A fare or a coffee repeats by habit: it has come close together this often, or comes about weekly. */
const HABIT = { pairs: 3, charges: 10 };

/** Among payments of one size to one payee from one account. */
function repeatsIn(payments: Payment[], days: number): Array<[Payment, Payment]> {
  const charges = payments.filter(({ amount }) => amount < 0);
  const pairs = charges.flatMap((second, index): Array<[Payment, Payment]> => {
    const first = charges[index - 1];
    return first && daysBetween(first.date, second.date) <= days ? [[first, second]] : [];
  });
  if (pairs.length >= HABIT.pairs || charges.length >= HABIT.charges) return [];
  const refunds = payments.filter(({ amount }) => amount > 0);
  // Each refund settles one repeat.
  return pairs.filter(([first]) => {
    const refund = refunds.findIndex(({ date }) => date >= first.date);
    return refund < 0 || refunds.splice(refund, 1).length === 0;
  });
}

function matchOf([first, second]: [Payment, Payment]): Match {
  const when =
    first.date === second.date
      ? shortDate(first.date)
      : `${shortDate(first.date)} and ${shortDate(second.date)}`;
  return {
    key: [first.id, second.id].sort().join(' '),
    about: second.payee,
    text: `${formatMoney(-second.amount, second.currency)} was charged twice, on ${when}.`,
    refs: [refTo('transactions', first.id), refTo('transactions', second.id)],
  };
}

export const chargedTwice = signalKind({
  id: 'charged-twice',
  type: 'transactions',
  title: 'Charged twice',
  announcement: 'A payment may have been charged twice.',
  fields: { days: countField('Days between the two, at most', 'day', 2, [0, 14]) },
  name: () => 'Double charges',
  rule: ({ days }, settings) =>
    `a payee takes the same amount twice ${settings.days === 0 ? 'in one day' : `within ${days}`}`,
  screen: { label: 'Transactions', place: 'money', section: 'transactions' },
  async measure({ days }, { db, today }) {
    const asOf = await newestRowDate(db, today);
    const alike = Map.groupBy(
      (await paymentsSince(db, today, HISTORY_DAYS)).filter(({ payee }) => payee),
      ({ accountId, payee, amount }) => `${accountId} ${payee.toLowerCase()} ${Math.abs(amount)}`,
    );
    const matches = [...alike.values()]
      .flatMap((payments) => repeatsIn(payments, days))
      .filter(([, second]) => daysBetween(second.date, today) <= RECENT_DAYS)
      .sort(([, a], [, b]) => b.date.localeCompare(a.date))
      .map(matchOf);
    return {
      value: matches.length > 0 ? plural(matches.length, 'repeat') : 'None',
      against: `in the last ${RECENT_DAYS} days`,
      asOf,
      matches,
    };
  },
  starters: async () => [{}],
});
