import { expect, test } from 'vitest';
import { addAccount } from '@/lib/ledger/accounts';
import { openConverter } from '@/lib/rates/converter';
import { setRate, storeFetchedRates } from '@/lib/rates/rates';
import { updateSettings } from '@/lib/settings/settings';
import { BY_USER } from '@/lib/store/records/activity';
import { undo } from '@/lib/store/undo';
import { emptyDatabase } from '../../support/household';

const rate = (base, quote, date, rate) => ({ base, quote, date, rate });
const euros = { amount: 10_000, currency: 'EUR' };

test('a day takes the newest rate before it, and a typed rate wins its day', async () => {
  const db = emptyDatabase();
  await setRate(db, BY_USER, rate('EUR', 'USD', '2025-03-01', '1.2'));
  await storeFetchedRates(db, [
    rate('EUR', 'USD', '2025-03-01', '1.19'),
    rate('USD', 'EUR', '2025-06-01', '0.8'),
  ]);
  const dollars = await openConverter(db, 'USD');
  const days = ['2024-01-01', '2025-03-01', '2025-05-31', '2025-06-01'];
  expect(days.map((day) => dollars.convert(euros, day))).toEqual([12_000, 12_000, 12_000, 12_500]);
  expect(dollars.rateOn('EUR', '2025-05-31')).toEqual({
    from: 'EUR',
    rate: '1.2',
    date: '2025-03-01',
    isStale: true,
  });
});

test('converts through a third currency and across scales, and sets apart what has no rate', async () => {
  const db = emptyDatabase();
  await storeFetchedRates(db, [
    rate('USD', 'JPY', '2025-01-02', '150'),
    rate('EUR', 'USD', '2025-01-01', '1.1'),
  ]);
  const yen = await openConverter(db, 'JPY');
  const francs = { amount: 500, currency: 'CHF' };
  expect(yen.total([euros, francs, francs, { amount: 7, currency: 'JPY' }], '2025-01-03')).toEqual({
    amount: 16_507,
    apart: [{ amount: 1000, currency: 'CHF' }],
  });
  expect(yen.rateOn('EUR', '2025-01-03').date).toBe('2025-01-01');
});

test('a bad rate is refused, and a corrected one can be undone', async () => {
  const db = emptyDatabase();
  const set = (...given) => setRate(db, BY_USER, rate(...given));
  await expect(set('EUR', 'USD', '2025-01-01', '0')).rejects.toThrow('above zero');
  await expect(set('EUR', 'EUR', '2025-01-01', '1')).rejects.toThrow('two different');
  await expect(set('EUR', 'USD', '2999-01-01', '1')).rejects.toThrow('future');
  await set('EUR', 'USD', '2025-01-01', '1.1');
  await undo(db, (await set('USD', 'EUR', '2025-01-01', '0.5')).id);
  expect(await db.rates.toArray()).toMatchObject([{ base: 'EUR', rate: '1.1' }]);
});

test('a household wholly in another currency is totalled in it until there is a rate', async () => {
  const db = emptyDatabase();
  await updateSettings(db, { currency: 'USD' });
  await addAccount(db, BY_USER, { name: 'Giro', kind: 'checking', currency: 'EUR' });
  expect((await openConverter(db)).currency).toBe('EUR');
  await setRate(db, BY_USER, rate('EUR', 'USD', '2025-01-01', '1.1'));
  expect((await openConverter(db)).currency).toBe('USD');
});
