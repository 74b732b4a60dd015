import { beforeEach, expect, test } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { watchSignals } from '@/lib/assistant/signals/service';
import { deleteAccount, setBalance } from '@/lib/ledger/accounts';
import { readRows } from '@/lib/ledger/rows';
import { deleteTransaction } from '@/lib/ledger/transactions';
import { addMemory } from '@/lib/memory/memories';
import { requestsLogged } from '@/lib/requests/logged-fetch';
import { updateSettings } from '@/lib/settings/settings';
import { dismissAlerts } from '@/lib/signals/alerts';
import { configure } from '@/lib/signals/configuration';
import { isDue } from '@/lib/signals/due';
import { kindOf } from '@/lib/signals/kinds';
import { deleteSignal, setSignalActive, updateSignal } from '@/lib/signals/signals';
import { purgeDeleted } from '@/lib/store/purge';
import { BY_USER } from '@/lib/store/records/activity';
import { undo } from '@/lib/store/undo';
import { passMinutes, setToday } from '../../support/clock';
import { everythingStored } from '../../support/household';
import { CHALLENGE_PAGE, chart, euroRates } from '../../support/market';
import { imported, typedAccount } from '../../support/money';
import { marketFor } from '../market/support';
import { watched } from './support';

beforeEach(() => {
  fakeBrowser.reset();
  setToday('2025-06-10');
});

const EURO = { from: 'EUR', to: 'USD', direction: 'above', level: '1.15' };

async function withFloor(balance, name?) {
  const home = await watched();
  await typedAccount(home.db, 'Everyday', 'checking', balance, '2025-06-01');
  const [account] = await home.db.accounts.toArray();
  const id = await home.add('low-balance', { floor: '500' }, name);
  const at = async (amount) => {
    await setBalance(home.db, BY_USER, account.id, { date: '2025-06-09', amount: Math.round(amount * 100) });
    return home.check(id, 'due');
  };
  return { ...home, id, at, account };
}

test('a signal fires once, follows the figure while true, and fires again only after it cleared', async () => {
  const { db, id, at, notifications, badge } = await withFloor(900);
  expect(await at(500)).toMatchObject({ status: 'quiet', fired: 0, value: '$500.00', asOf: '2025-06-09' });
  expect(await at(499.99)).toMatchObject({ status: 'raised', fired: 1 });
  expect(await at(300)).toMatchObject({
    fired: 1,
    open: ['The balance is $300.00, which is $200.00 below your floor.'],
  });
  expect([notifications(), await badge()]).toEqual([
    ['Everyday balance: The balance is below your floor.'],
    '1',
  ]);
  expect((await db.signals.get(id)).lastTriggered).toBe(Date.now());

  await dismissAlerts(db, await db.alerts.toArray());
  expect(await at(200)).toMatchObject({ status: 'met', fired: 1 });
  expect([await badge(), await fakeBrowser.notifications.getAll()]).toEqual(['', {}]);
  expect(await at(800)).toMatchObject({ status: 'quiet', open: [] });
  expect(await at(100)).toMatchObject({ status: 'raised', fired: 2 });
  expect(notifications()).toHaveLength(2);
});

test('a notification has no amount, even from a name, until the user opts in', async () => {
  const { db, at, notifications } = await withFloor(900, 'Under $1,500.50 again');
  await at(100);
  await at(900);
  await updateSettings(db, { notificationAmounts: true });
  await at(100);
  expect(notifications()).toEqual([
    'Under ••• again: The balance is below your floor.',
    'Under $1,500.50 again: The balance is $100.00, which is $400.00 below your floor.',
  ]);
});

test('overlapping rounds fire once, and many signals share one notification', async () => {
  const { add, watch, notifications, badge } = await withFloor(100);
  for (const floor of ['200', '300', '400']) await add('low-balance', { floor });
  await watch.check('scheduled');
  expect([notifications().map((one) => one.split(':')[0]), await badge()]).toEqual([
    ['4 signals need a look'],
    '4',
  ]);
  await add('low-balance', { floor: '600' });
  await Promise.all([watch.check('due'), watch.check('scheduled'), watch.check('forced')]);
  expect([notifications().length, await badge()]).toEqual([2, '5']);
});

test('a new worker catches up once after a gap, and only news makes a signal due', async () => {
  const { db, add, watch, notifications } = await watched();
  const id = await add('deadline', { what: 'Tax return', date: '2025-07-01' });
  await watch.check('due');
  await addMemory(db, BY_USER, { type: 'fact', category: 'tax', content: 'Files jointly' });
  passMinutes(29);
  expect(await isDue(db, await db.signals.get(id))).toBe(false);
  setToday('2025-07-20');
  for (const _ of [1, 2]) await watchSignals(db).check('due');
  expect(notifications()).toEqual(['Tax return: Its date is near.']);
  await imported(db, ['2025-07-01', '2025-07-19'], [['2025-07-02', -5, 'ZORB']]);
  expect(await isDue(db, await db.signals.get(id))).toBe(true);
});

test('a paused signal is not checked or counted, and resuming does not fire it again', async () => {
  const { db, id, at, check, badge, notifications } = await withFloor(900);
  await at(100);
  await setSignalActive(db, BY_USER, id, false);
  expect([(await at(50)).value, await badge()]).toEqual(['$100.00', '']);
  await setSignalActive(db, BY_USER, id, true);
  expect(await check(id, 'due')).toMatchObject({ value: '$50.00', fired: 1 });
  expect([notifications().length, await badge()]).toEqual([1, '1']);
});

test('a failing, hanging or unknown signal holds up no other, and shows its own error', async () => {
  const { db, id, add, check, watch, notifications, account } = await withFloor(100);
  const market = await marketFor(db, 'frankfurter');
  const { promise: hold, resolve } = Promise.withResolvers();
  market.answer('/v2/rates', { hold, body: CHALLENGE_PAGE });
  const rate = await add('exchange-rate', EURO);
  await db.signals.add({
    ...(await db.signals.get(id)),
    id: '0',
    configuration: { kind: 'from-the-future' },
  });
  const round = watch.check('scheduled');
  await expect.poll(notifications).toHaveLength(1);
  resolve();
  await round;
  expect(await check(rate)).toMatchObject({
    status: 'failing',
    problem: expect.stringMatching(/web page/),
    fired: 0,
  });
  expect((await check('0')).problem).toMatch(/does not know this kind/);
  await deleteAccount(db, BY_USER, account.id);
  expect((await check(id)).problem).toMatch(/account has been deleted/);
});

test('an old or frozen market value is shown, and neither fires nor clears', async () => {
  const { db, add, check } = await watched();
  const market = await marketFor(db, 'frankfurter');
  const id = await add('exchange-rate', EURO);
  const after = (body) => {
    passMinutes(24 * 60);
    market.answer('/v2/rates', { body });
    return check(id);
  };
  expect(await after(euroRates('2025-05-01', { USD: 1.3 }))).toMatchObject({
    fired: 0,
    problem: expect.stringMatching(/too old/),
  });
  expect(await after(euroRates('2025-06-11', { USD: 1.15 }))).toMatchObject({ status: 'quiet' });
  expect((await after(euroRates('2025-06-12', { USD: 1.1501 }))).open).toEqual([
    'One EUR is $1.1501, above $1.15.',
  ]);
  expect(await after(CHALLENGE_PAGE)).toMatchObject({
    value: '$1.1501',
    asOf: '2025-06-12',
    status: 'raised',
  });
  expect((await after(euroRates('2025-06-14', { GBP: 0.8 }))).problem).toMatch(/gave no figure/);
  const last = await after(euroRates('2025-06-15', { USD: 1.2 }));
  expect([last.fired, last.trail.map(({ value }) => value)]).toEqual([1, ['1.15', '1.1501', '1.2']]);
});

test('a signal that is edited during its check keeps nothing of that check', async () => {
  const { db, add, check, watch } = await watched();
  const market = await marketFor(db, 'frankfurter');
  const { promise: hold, resolve } = Promise.withResolvers();
  market.answer('/v2/rates', { hold, body: euroRates('2025-06-09', { USD: 1.2 }) });
  const id = await add('exchange-rate', EURO);
  const round = watch.check('due');
  await expect.poll(() => market.requests).toHaveLength(1);
  const configuration = await configure(db, kindOf({ kind: 'exchange-rate' }), { ...EURO, level: '1.3' });
  await updateSignal(db, BY_USER, id, { configuration });
  resolve();
  await round;
  expect(await check(id, 'due')).toMatchObject({ status: 'quiet', fired: 0, against: 'alert above $1.30' });
});

test('Undo brings a signal back with its history, and a deletion leaves no copy in an alert', async () => {
  const { db, add, check, notifications } = await watched();
  await imported(
    db,
    ['2025-06-01', '2025-06-09'],
    [
      ['2025-06-02', -987.65, 'ZORB'],
      ['2025-06-03', -5, 'FERN'],
    ],
  );
  const id = await add('large-payment', { amount: '500' }, 'Quillwort');
  await check(id);
  await undo(db, (await deleteSignal(db, BY_USER, id)).id);
  expect([(await check(id)).fired, notifications().length]).toEqual([1, 1]);
  await deleteTransaction(db, BY_USER, (await readRows(db))[0].id);
  await purgeDeleted(db, Date.now() + 60_000);
  expect(await everythingStored(db)).not.toMatch(/zorb|987\.65/i);
  await check(id);
  await deleteSignal(db, BY_USER, id);
  await purgeDeleted(db, Date.now() + 60_000);
  expect(await everythingStored(db)).not.toMatch(new RegExp(`Quillwort|${id}`));
});

test('a deleted share signal leaves its ticker nowhere', async () => {
  const { db, add, check } = await watched();
  (await marketFor(db, 'yahoo')).answer('/chart/', { body: chart(10) });
  const id = await add('share-price', { ticker: 'QWRT', level: '5' });
  expect((await check(id)).fired).toBe(1);
  await requestsLogged();
  await deleteSignal(db, BY_USER, id);
  await purgeDeleted(db, Date.now() + 60_000);
  expect(await everythingStored(db)).not.toMatch('QWRT');
});

test.each([
  ['low-balance', { floor: 'lots' }, 'is not an amount'],
  ['low-balance', {}, 'Fill in “Floor”.'],
  ['low-balance', { floor: '1', account: 'Other' }, 'Account: choose one of Everyday.'],
  ['low-balance', { floor: '500' }, 'already watches exactly this'],
  ['low-balance', { flor: '1' }, 'Use: account, floor.'],
  ['large-payment', { amount: '-5' }, 'above zero'],
  ['charged-twice', { days: '1.5' }, 'whole number from 0 to 14'],
  ['deadline', { what: 'Tax', date: '2025-02-30' }, 'Enter a date'],
  ['share-price', { ticker: '../x', level: '1' }, 'Enter a ticker'],
  ['crypto-price', { level: '0' }, 'above zero'],
])('%s refuses %j', async (kind, texts, message) => {
  await expect((await withFloor(900)).add(kind, texts)).rejects.toThrow(message);
});
