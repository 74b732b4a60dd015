import { formatMoney, toDecimal } from '../../finance/money';
import { FORECAST_DAYS, readForecasts } from '../../recurring/forecast';
import { InputError } from '../../store/input-error';
import { refTo } from '../../store/records/common';
import { amountField, countField } from '../fields';
import { signalKind } from '../kind';
import { cashAccountField, watchedAccount } from '../options';
import { RECURRING_SCREEN } from '../series';
import { shortDate } from '../wording';

export const lowForecast = signalKind({
  id: 'low-forecast',
  type: 'balance',
  title: 'Forecast below a floor',
  announcement: 'The balance is forecast to fall below your floor.',
  fields: {
    account: cashAccountField,
    floor: { ...amountField('Floor'), initial: '0' },
    days: countField('Days ahead', 'day', 30, [1, FORECAST_DAYS]),
  },
  name: ({ account }) => `${account} forecast`,
  rule: ({ account, floor, days }) => `${account} is forecast to fall below ${floor} within ${days}`,
  screen: RECURRING_SCREEN,
  async measure({ account: id, floor, days }, moment) {
    const { currency } = await watchedAccount(moment.db, id);
    if (currency !== floor.currency)
      throw new InputError(`The account is now in ${currency}. Set the floor again.`);
    const { forecasts } = await readForecasts(moment.db, await moment.recurring());
    const forecast = forecasts.find(({ account }) => account.id === id);
    if (!forecast)
      throw new InputError('A forecast needs a recent balance. Enter one, or import a newer statement.');
    const ahead = forecast.days.slice(0, days + 1);
    const lowest = ahead.reduce((low, day) => (day.likely < low.likely ? day : low));
    const first = ahead.find(({ likely }) => likely < floor.amount);
    const money = (amount: number): string => formatMoney(amount, currency);
    const refs = [refTo('accounts', id)];
    const low = `${money(lowest.likely)} on ${shortDate(lowest.date)}`;
    const text =
      first === lowest
        ? `It is likely to fall to ${low}.`
        : `It is likely to pass your floor on ${shortDate(first?.date ?? lowest.date)}, and reach ${low}.`;
    return {
      value: money(lowest.likely),
      against: `lowest on ${shortDate(lowest.date)} · floor ${money(floor.amount)}`,
      figure: {
        value: toDecimal(lowest.likely, currency),
        level: toDecimal(floor.amount, currency),
        currency,
      },
      asOf: forecast.start.asOf,
      caution: forecast.everyday === null ? 'Too few days are known to count everyday spending.' : undefined,
      matches: first ? [{ key: id, text, refs }] : [],
      refs,
    };
  },
  starters: async ({ db, recurring }) =>
    (await readForecasts(db, await recurring())).forecasts
      .filter(({ account }) => account.kind === 'checking')
      .map(({ account }) => ({ account: account.id })),
});
