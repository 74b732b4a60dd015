import { median } from '../../finance/median';
import { formatMoney, toDecimal } from '../../finance/money';
import { openConverter } from '../../rates/converter';
import { refTo } from '../../store/records/common';
import { ANY, amountField, anyChoice } from '../fields';
import { type Moment, signalKind } from '../kind';
import { accountOptions, watchedAccount } from '../options';
import { liveCharges } from '../series';
import { newestRowDate, type Payment, paymentsSince, RECENT_DAYS, roundAbove } from '../spending';
import { shortDate } from '../wording';

const ANY_ACCOUNT = 'Any account';
/** The starter's level stands above this share of a year's payments, and well above a typical one. */
const STARTER = { share: 0.98, timesTypical: 5 };

async function oneOffPayments(moment: Moment, days: number): Promise<Payment[]> {
  const regular = new Set(
    (await liveCharges(moment)).flatMap(({ payments }) => payments.map(({ id }) => id)),
  );
  return (await paymentsSince(moment.db, moment.today, days)).filter(
    ({ id, amount }) => amount < 0 && !regular.has(id),
  );
}

export const largePayment = signalKind({
  id: 'large-payment',
  type: 'transactions',
  title: 'A large payment',
  announcement: 'A large payment has appeared.',
  fields: {
    account: anyChoice('Account', ANY_ACCOUNT, accountOptions),
    amount: amountField('At least', { positive: true }),
  },
  name: ({ account }) => (account === ANY_ACCOUNT ? 'Large payments' : `Large payments from ${account}`),
  rule: ({ account, amount }) =>
    `a one-off payment${account === ANY_ACCOUNT ? '' : ` from ${account}`} is ${amount} or more`,
  screen: { label: 'Transactions', place: 'money', section: 'transactions' },
  async measure({ account, amount: level }, moment) {
    const { db, today } = moment;
    if (account !== ANY) await watchedAccount(db, account);
    const asOf = await newestRowDate(db, today);
    const converter = await openConverter(db, level.currency);
    const payments = (await oneOffPayments(moment, RECENT_DAYS)).filter(({ accountId }) =>
      [ANY, accountId].includes(account),
    );
    const sized = payments.flatMap((payment) => {
      const converted = converter.convert(payment, payment.date);
      return converted === null ? [] : [{ payment, size: -converted }];
    });
    const [largest] = sized.toSorted((a, b) => b.size - a.size);
    return {
      value: largest ? formatMoney(largest.size, level.currency) : 'None',
      against: `largest lately · alert at ${formatMoney(level.amount, level.currency)}`,
      asOf,
      caution:
        sized.length < payments.length ? 'Payments in a currency that has no rate are left out.' : undefined,
      refs: largest ? [refTo('transactions', largest.payment.id)] : [],
      matches: sized
        .filter(({ size }) => size >= level.amount)
        .reverse()
        .map(({ payment: { id, payee, amount, currency, date } }) => ({
          key: id,
          about: payee,
          text: `${formatMoney(-amount, currency)} was paid on ${shortDate(date)}.`,
          refs: [refTo('transactions', id)],
        })),
    };
  },
  async starters(moment) {
    const converter = await openConverter(moment.db);
    const sizes = (await oneOffPayments(moment, 365))
      .flatMap((payment) => converter.convert(payment, payment.date) ?? [])
      .map(Math.abs)
      .sort((a, b) => a - b);
    const high = sizes[Math.floor(sizes.length * STARTER.share)];
    if (!high) return [];
    return [
      {
        amount: toDecimal(
          roundAbove(Math.max(high, median(sizes) * STARTER.timesTypical)),
          converter.currency,
        ),
      },
    ];
  },
});
