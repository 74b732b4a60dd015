import { formatDate } from '../../finance/dates';
import { formatMoney, type Minor, toDecimal } from '../../finance/money';
import { listAccounts } from '../../ledger/accounts';
import { FORECAST_DAYS, type Forecast, readForecasts } from '../../recurring/forecast';
import { readRecurring } from '../../recurring/recurring';
import { isLive, type Series } from '../../recurring/series';
import type { Database } from '../../store/database';
import { type Ref, refTo } from '../../store/records/common';
import type { ToolView } from '../../store/records/message';
import type { ToolOutput } from '../tools/tool';
import { named } from './given';
import { plainMoney, plainRates, plainTotal, reportOf } from './wording';

const MOST_EVENTS = 30;

/** A series' name is a copy of its last row's, or of the user's record. */
export function seriesRefs({ id, state, payments }: Series): Ref[] {
  return [
    ...payments.slice(-1).map((row) => refTo('transactions', row.id)),
    ...(state === 'detected' ? [] : [refTo('recurring', id)]),
  ];
}

function describe(series: Series): string {
  const { id, payee, kind, account, amount, varies, yearly, currency, status, dueDate, priceRise } = series;
  const standing = {
    active: `next ${series.nextDate}`,
    missed: `MISSED on ${dueDate}; next ${series.nextDate}`,
    unseen: `next ${series.nextDate}; no statement covers ${dueDate} yet, so that payment is unknown, not missed`,
    ended: `ended; last paid ${series.payments.at(-1)?.date}`,
  };
  const rise =
    priceRise &&
    `rose from ${plainMoney(priceRise.from, currency)} to ${plainMoney(priceRise.to, currency)} on ${priceRise.date}`;
  const each = `${varies ? 'about ' : ''}${plainMoney(amount, currency)} ${series.schedule.cadence}`;
  return [
    id,
    payee,
    kind,
    account.name,
    each,
    `${plainMoney(yearly, currency)} a year`,
    series.state,
    standing[status],
    rise,
  ]
    .filter(Boolean)
    .join(' | ');
}

export async function recurringReport(db: Database): Promise<ToolOutput> {
  const { series, yearly, currency, rates } = await readRecurring(db);
  const label = 'Looked at recurring payments';
  if (series.length === 0)
    return { label, text: 'None was found or entered. Detection needs two or three months of statements.' };
  const lines = [
    `Subscriptions and bills a year: ${plainTotal(yearly.cost, currency)}`,
    `Subscriptions a year: ${plainTotal(yearly.subscription, currency)}`,
    `Bills a year: ${plainTotal(yearly.bill, currency)}`,
    `Regular income a year: ${plainTotal(yearly.income, currency)}`,
    'Transfers, and what is dismissed or has ended, are in no total. Money out is negative. Each line begins with its id:',
    ...series.map(describe),
    ...plainRates(rates, currency),
  ];
  const rows = series
    .filter((one) => isLive(one) && one.kind !== 'transfer')
    .map((one) => [
      one.payee,
      formatDate(one.nextDate, { day: 'numeric', month: 'short' }),
      formatMoney(one.amount, one.currency),
    ]);
  return {
    label,
    ...reportOf(
      'Recurring payments',
      lines,
      series.map(({ account }) => account),
      series.flatMap(seriesRefs),
    ),
    outsideText: series.some(({ payments }) => payments.length > 0),
    view: { type: 'table', columns: ['Payee', 'Next', 'Amount'], rows },
  };
}

function describeForecast(
  { account, start, everyday, lowest, end, days, events }: Forecast,
  withEvents: boolean,
): string[] {
  const money = (amount: Minor): string => plainMoney(amount, account.currency);
  return [
    `${account.name} (${account.kind}): balance ${money(start.amount)} as of ${start.asOf}.`,
    everyday === null
      ? 'Everyday spending is unknown and left out, so the real balance may be lower.'
      : `Everyday spending is taken as ${money(everyday)} in 30 days.`,
    `Lowest: ${money(lowest.likely)} on ${lowest.date}`,
    ...days
      .filter((_, day) => day % 30 === 0 && day < FORECAST_DAYS)
      .map(({ date, likely }) => `On ${date}: ${money(likely)}`),
    `In ${FORECAST_DAYS} days: ${money(end.likely)}, or ${money(end.scheduled)} after recurring payments alone`,
    ...(withEvents
      ? events.slice(0, MOST_EVENTS).map(({ date, payee, amount }) => `${date} | ${payee} | ${money(amount)}`)
      : []),
  ];
}

function viewOf(forecasts: Forecast[]): ToolView {
  const [only, ...more] = forecasts;
  if (!only || more.length > 0) {
    const rows = forecasts.map(({ account: { name, currency }, lowest, end }) => [
      name,
      formatMoney(lowest.likely, currency),
      formatMoney(end.likely, currency),
    ]);
    return { type: 'table', columns: ['Account', 'Lowest', `In ${FORECAST_DAYS} days`], rows };
  }
  const { name, currency } = only.account;
  const points = only.days.map(({ date, likely }) => ({
    label: formatDate(date, { day: 'numeric', month: 'short' }),
    values: [toDecimal(likely, currency)],
  }));
  return {
    type: 'chart',
    kind: 'area',
    title: `Forecast for ${name}`,
    currency,
    series: ['Balance'],
    points,
  };
}

export async function forecastReport(db: Database, accountName?: string | null): Promise<ToolOutput> {
  const chosen = accountName ? named(await listAccounts(db), accountName, 'account') : null;
  const isWanted = ({ account }: Pick<Forecast, 'account'>): boolean => !chosen || account.id === chosen.id;
  const recurring = await readRecurring(db);
  const all = await readForecasts(db, recurring);
  const [forecasts, without] = [all.forecasts.filter(isWanted), all.without.filter(isWanted)];
  const listed = recurring.series.filter(
    (one) => isWanted(one) && (forecasts.length === 1 || one.state === 'confirmed'),
  );
  const lines = [
    'An estimate for checking, savings, cash and card accounts. It leaves out irregular income and payments already missed.',
    ...forecasts.flatMap((forecast) => describeForecast(forecast, forecasts.length === 1)),
    ...without.map(({ account, reason }) => `${account.name}: no forecast (${reason}).`),
    forecasts.length + without.length === 0 && 'There is no such account to forecast.',
  ];
  return {
    label: `Forecast the next ${FORECAST_DAYS} days`,
    ...reportOf(
      'Forecast',
      lines,
      [...forecasts, ...without].map(({ account }) => account),
      listed.flatMap(seriesRefs),
    ),
    outsideText: true,
    view: viewOf(forecasts),
  };
}
