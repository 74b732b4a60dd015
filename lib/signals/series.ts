import { formatMoney } from '../finance/money';
import { isLive, type Series } from '../recurring/series';
import { refTo } from '../store/records/common';
import type { Match } from '../store/records/signal';
import type { Moment } from './kind';

export const RECURRING_SCREEN = { label: 'Recurring', place: 'money', section: 'recurring' } as const;

/** The bills and subscriptions that are still expected, by next date. */
export async function liveCharges(moment: Moment): Promise<Series[]> {
  const { series } = await moment.recurring();
  return series.filter((one) => isLive(one) && (one.kind === 'bill' || one.kind === 'subscription'));
}

export const costOf = (amount: number, { currency }: Series): string =>
  formatMoney(Math.abs(amount), currency);

export function seriesMatch(
  { id, payee, account, payments, state }: Series,
  period: string,
  text: string,
): Match {
  const last = payments.slice(-1).map((payment) => refTo('transactions', payment.id));
  const own = state === 'detected' ? [] : [refTo('recurring', id)];
  return {
    key: `${id} ${period}`,
    about: payee,
    text,
    refs: [refTo('accounts', account.id), ...own, ...last],
  };
}
