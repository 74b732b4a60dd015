import { describe, expect, test } from 'vitest';
import { addDays } from '@/lib/finance/dates';
import { deleteAccount, setBalance } from '@/lib/ledger/accounts';
import { decideSeries, saveRecurring } from '@/lib/recurring/decisions';
import { fitSchedule } from '@/lib/recurring/fit';
import { readForecasts } from '@/lib/recurring/forecast';
import { readRecurring } from '@/lib/recurring/recurring';
import { dueDates, scheduleFrom } from '@/lib/recurring/schedule';
import { BY_USER } from '@/lib/store/records/activity';
import { dollarDatabase, eachMonth, imported, typedAccount } from '../../support/money';

const HALF_YEAR = ['2025-01-01', '2025-06-30'];
const six = (amount) => Array(6).fill(amount);
const every = (days, first, count) => Array.from({ length: count }, (_, at) => addDays(first, at * days));

async function seriesIn(rows, today = '2025-07-01', period = HALF_YEAR) {
  const db = await dollarDatabase();
  await imported(db, period, rows);
  return (await readRecurring(db, today)).series;
}

describe('schedules', () => {
  test.each([
    ['monthly', '2025-01-31 2025-02-28 2025-03-31 2025-04-30', '2025-05-31 2025-06-30'],
    ['monthly', '2024-12-30 2025-01-30 2025-02-28', '2025-03-30 2025-04-30'],
    [
      'monthly',
      '2025-01-02 2025-01-31 2025-02-28 2025-04-01 2025-05-01 2025-05-30 2025-07-01',
      '2025-08-01 2025-09-01',
    ],
    ['fortnightly', '2025-01-03 2025-01-17 2025-01-31 2025-02-13 2025-02-28', '2025-03-14 2025-03-28'],
    [
      'twice-monthly',
      '2025-01-15 2025-01-31 2025-02-14 2025-02-28 2025-03-14 2025-03-31 2025-04-15 2025-04-30 2025-05-15',
      '2025-05-31 2025-06-15',
    ],
    ['four-weekly', '2025-03-06 2025-04-03 2025-05-01 2025-05-29 2025-06-26', '2025-07-24 2025-08-21'],
    ['quarterly', '2024-08-10 2024-11-11 2025-02-10', '2025-05-10 2025-08-10'],
    ['yearly', '2024-02-29 2025-02-28', '2026-02-28 2027-02-28'],
  ])('%s from %s', (cadence, seen, next) => {
    const dates = seen.split(' ');
    const schedule = fitSchedule(dates);
    expect(schedule.cadence).toBe(cadence);
    expect(dueDates(schedule, addDays(dates.at(-1), 5), '2027-12-31').slice(0, 2)).toEqual(next.split(' '));
  });

  test('a typed end of the month stays the end', () => {
    expect(dueDates(scheduleFrom('monthly', '2025-02-28'), '2025-02-28', '2025-04-30')).toEqual([
      '2025-02-28',
      '2025-03-31',
      '2025-04-30',
    ]);
  });
});

describe('detection', () => {
  test('finds subscriptions, bills and pay with their yearly amounts, and not habits', async () => {
    const db = await dollarDatabase();
    await imported(db, HALF_YEAR, [
      ...eachMonth(12, 'NETFLIX.COM', [-15.49, -15.49, -15.49, -15.49, -17.99, -17.99]),
      ...eachMonth(20, 'CITY ELECTRIC', [-130, -118.2, -90, -70.5, -64, -88]),
      ...every(14, '2025-01-03', 13).map((date) => [date, 2000, 'ACME PAYROLL']),
      ['2025-06-25', 5000, 'ACME PAYROLL'],
      ...every(7, '2025-01-04', 26).map((date, at) => [date, -60 - at, 'FERN GROCERY']),
    ]);
    const { series, yearly } = await readRecurring(db, '2025-07-01');
    expect(series).toMatchObject([
      { kind: 'income', amount: 200_000, yearly: 5_200_000, nextDate: '2025-07-04', status: 'active' },
      {
        payee: 'Netflix',
        kind: 'subscription',
        yearly: -21_588,
        priceRise: { from: 1549, to: 1799, date: '2025-05-12' },
      },
      { kind: 'bill', amount: -7050, varies: true, priceRise: null, nextDate: '2025-07-20' },
    ]);
    expect(yearly.cost.amount).toBe(21_588 + 84_600);
  });

  test('tells apart two subscriptions with one payee, through a rise, and ignores a refund', async () => {
    const series = await seriesIn([
      ...eachMonth(3, 'APPLE.COM/BILL', six(-2.99)),
      ...eachMonth(18, 'APPLE.COM/BILL', [-9.99, -9.99, -9.99, -9.99, -9.99, -10.99]),
      ['2025-04-09', -49, 'APPLE.COM/BILL'],
      ['2025-04-11', 49, 'APPLE.COM/BILL REFUND'],
    ]);
    expect(
      series.map(({ amount, priceRise, schedule }) => [amount, priceRise?.from, schedule.cadence]),
    ).toEqual([
      [-299, undefined, 'monthly'],
      [-1099, 999, 'monthly'],
    ]);
  });

  test('finds nothing in daily purchases at a few prices', async () => {
    let seed = 7;
    const next = (below) => {
      seed = (seed * 48_271) % 2_147_483_647;
      return seed % below;
    };
    const shops = ['STARBUCKS', 'UBER TRIP', 'AMAZON', 'ODD LITTLE PLACE'];
    const rows = Array.from({ length: 500 }, () => [
      addDays('2025-01-01', next(180)),
      -3 - next(12),
      shops[next(4)],
    ]);
    expect(await seriesIn(rows)).toEqual([]);
  });

  test.each([
    ['missed', 'the statement covers its day', 5, '2025-07-01', '2025-06-30'],
    ['unseen', 'the statements stop before it', 5, '2025-09-25', '2025-05-31'],
    ['active', 'it is two days late', 5, '2025-06-14', '2025-06-14'],
    ['ended', 'months of statements lack it', 3, '2025-07-01', '2025-06-30'],
  ])('is %s when %s', async (status, _, paid, today, to) => {
    const [series] = await seriesIn(eachMonth(12, 'SPOTIFY', six(-11).slice(0, paid)), today, [
      '2025-01-01',
      to,
    ]);
    expect(series.status).toBe(status);
    expect(series.nextDate >= today).toBe(true);
  });

  test('a gap between statements, a newer typed balance or a move to a new card is no missed payment', async () => {
    const db = await dollarDatabase();
    const rows = [
      ...eachMonth(12, 'SPOTIFY', [-11, -11, -11, -11]),
      ...eachMonth(28, 'NETFLIX', [-9, -9, -9, -9]),
    ];
    const account = await imported(db, ['2025-01-01', '2025-04-30'], rows);
    await imported(db, ['2025-05-20', '2025-06-05'], [['2025-05-21', -4, 'KIOSK']]);
    await imported(db, ['2025-05-01', '2025-05-31'], [['2025-05-28', -9, 'NETFLIX']], {
      number: '2222',
      kind: 'card',
    });
    await setBalance(db, BY_USER, account.id, { date: '2025-06-10', amount: 100 });
    const { series } = await readRecurring(db, '2025-06-10');
    expect(series.map(({ payee, status }) => [payee, status])).toEqual([
      ['Spotify', 'unseen'],
      ['Netflix', 'ended'],
    ]);
  });

  test('a decision outlasts new statements and a new price, and goes with its account', async () => {
    const db = await dollarDatabase();
    const account = await imported(
      db,
      ['2025-01-01', '2025-03-31'],
      eachMonth(12, 'SPOTIFY', [-11, -11, -11]),
    );
    const before = (await readRecurring(db, '2025-04-01')).series;
    await decideSeries(db, BY_USER, before, 'dismissed');
    await imported(db, ['2025-04-01', '2025-04-30'], [['2025-04-12', -12, 'SPOTIFY']]);
    const { series, yearly } = await readRecurring(db, '2025-05-01');
    expect(series).toMatchObject([{ id: before[0].id, state: 'dismissed', amount: -1200 }]);
    expect(yearly.cost.amount).toBe(0);
    await deleteAccount(db, BY_USER, account.id);
    expect(await db.recurring.count()).toBe(0);
  });

  test('rent typed under its own name is not counted again under the bank’s', async () => {
    const db = await dollarDatabase();
    const { id } = await imported(db, HALF_YEAR, eachMonth(1, 'OAK APARTMENTS', six(-1500)));
    await saveRecurring(db, BY_USER, {
      accountId: id,
      payee: 'Rent',
      amount: -150_000,
      cadence: 'monthly',
      nextDate: '2025-07-01',
    });
    expect((await readRecurring(db, '2025-07-01')).series).toMatchObject([
      { payee: 'Rent', dueDate: '2025-07-01' },
    ]);
  });
});

describe('the forecast', () => {
  const forecastOn = async (db, today) => readForecasts(db, await readRecurring(db, today));

  test('carries an old balance through what fell due since, and adds everyday spending but no one-off', async () => {
    const db = await dollarDatabase();
    const coffee = every(1, '2025-01-01', 181).map((date, at) => [date, at % 2 ? -4 : -6, 'FERN CAFE']);
    await imported(
      db,
      HALF_YEAR,
      [
        ...eachMonth(1, 'OAK APARTMENTS', six(-1500)),
        ...eachMonth(25, 'ACME PAYROLL', six(2000)),
        ...coffee,
        ['2025-06-03', -4000, 'SOFA WORLD'],
      ],
      { closing: 1800 },
    );
    const [{ days, lowest, end, everyday }] = (await forecastOn(db, '2025-07-10')).forecasts;
    expect(everyday).toBe(15_000);
    expect(days).toHaveLength(91);
    expect(days[0]).toEqual({ date: '2025-07-10', scheduled: 30_000, likely: 25_000 });
    expect(lowest).toEqual({ date: '2025-07-24', scheduled: 30_000, likely: 18_000 });
    expect(end).toEqual({ date: '2025-10-08', scheduled: 180_000, likely: 130_000 });
  });

  test('still expects a late bill, and counts a pending one once', async () => {
    const db = await dollarDatabase();
    const rows = [
      ...eachMonth(12, 'SPOTIFY', six(-11).slice(1)),
      ...eachMonth(13, 'NETFLIX', six(-9).slice(1)),
    ];
    const pending = [{ date: '2025-06-13', amount: '-9.00', description: 'NETFLIX', pending: true }];
    await imported(db, ['2025-01-01', '2025-06-14'], rows, { closing: 100, pending });
    const [{ days }] = (await forecastOn(db, '2025-06-14')).forecasts;
    expect([days[0].scheduled, days[1].scheduled, days[20].scheduled]).toEqual([10_000, 8000, 8000]);
  });

  test('works from a typed balance and a typed bill, and says which accounts it cannot do', async () => {
    const db = await dollarDatabase();
    const { id } = await typedAccount(db, 'Everyday', 'checking', 1000, '2025-06-30');
    await typedAccount(db, 'Old', 'savings', 5, '2024-01-01');
    await saveRecurring(db, BY_USER, {
      accountId: id,
      payee: 'Nursery',
      amount: -20_000,
      cadence: 'fortnightly',
      nextDate: '2025-07-04',
    });
    const { forecasts, without } = await forecastOn(db, '2025-06-30');
    expect(forecasts).toMatchObject([{ everyday: null, end: { likely: 100_000 - 7 * 20_000 } }]);
    expect(without).toMatchObject([{ reason: 'balance too old' }]);
  });
});
