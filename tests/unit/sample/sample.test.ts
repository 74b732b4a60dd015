import { afterEach, expect, it, vi } from 'vitest';
import { readBudget } from '@/lib/budgets/budgets';
import { localDate } from '@/lib/finance/dates';
import { goalProgress } from '@/lib/goals/progress';
import { readPortfolio } from '@/lib/investments/portfolio';
import { readLines } from '@/lib/ledger/lines';
import { readNetWorth } from '@/lib/net-worth/net-worth';
import { fillSample } from '@/lib/sample/sample';
import { checkSignal } from '@/lib/signals/check';
import { isDue } from '@/lib/signals/due';
import { connectedHousehold, emptyDatabase } from '../../support/household';

afterEach(() => vi.useRealTimers());

it.each(['2027-01-01', '2027-06-14', '2028-02-29', '2028-07-31'])(
  'is coherent on %s, with one signal about to fire',
  async (day) => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(`${day}T12:00`), shouldAdvanceTime: true });
    const db = emptyDatabase();
    await fillSample(db);

    const lines = await readLines(db, {});
    const dates = lines.map(({ date }) => date).sort();
    expect([new Set(dates.map((date) => date.slice(0, 7))).size, dates.at(-1)]).toEqual([19, localDate()]);
    expect(
      lines.filter(
        ({ categoryId, flow }) =>
          flow === 'spending' && ['uncategorised', 'card-payment'].includes(categoryId),
      ),
    ).toEqual([]);
    const { items } = await readNetWorth(db);
    expect(items.map(({ converted }) => Math.sign(converted)).sort()).toEqual([
      -1, -1, -1, -1, 1, 1, 1, 1, 1,
    ]);
    expect((await readPortfolio(db)).allocation.map(({ assetClass }) => assetClass).sort()).toEqual([
      'bonds',
      'international',
      'stocks',
    ]);
    expect((await readBudget(db, day.slice(0, 7))).lines.length).toBeGreaterThan(5);
    const standings = await Promise.all(
      (await db.goals.toArray()).map(async (goal) => (await goalProgress(db, goal)).standing),
    );
    expect(standings).toEqual(['on-track', 'on-track', 'on-track']);

    const signals = await db.signals.toArray();
    expect(await db.alerts.toArray()).toEqual([]);
    for (const signal of signals) expect(await isDue(db, signal), signal.name).toBe(false);
    for (const signal of signals) await checkSignal(db, signal);
    expect(await db.alerts.toArray()).toMatchObject([{ about: expect.stringContaining('Parkside Dental') }]);
  },
);

it('has example chats that the API accepts a next turn in', async () => {
  const home = await connectedHousehold();
  await fillSample(home.db);
  for (const { id, title } of await home.db.chats.toArray()) {
    expect(title).toMatch(/^Example/);
    home.chatId = id;
    expect((await home.ask('And the month before?')).status).toBe('done');
  }
});
