import { ask, button, chatRequests, connectedPanel, downloaded, lastReply } from '../support/panel';
import { ANALYSTS, call, conclusion, reviewCalls, scriptReview, stallOnce } from '../support/reviews';
import { databaseNames, storedRows } from '../support/stored';
import { expect, expectAccessible, test } from './fixtures';

const agent = (panel, name: string) => panel.getByRole('listitem', { name });
const report = (panel) => panel.getByRole('article', { name: 'Report' });
const snapshots = async (page) => (await databaseNames(page)).filter((name) => name.includes('snapshot'));

async function openReviews(panel) {
  await button(panel, 'Library').click();
  await panel.getByRole('tab', { name: 'Reviews' }).click();
}

async function start(panel, kind = 'Health check') {
  await openReviews(panel);
  await button(panel, 'New review').click();
  await panel.getByRole('radio', { name: kind }).check();
  await button(panel, 'Start review').click();
}

test('a goal edited during a health check survives Accept all, and the report can be kept and asked about', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  fake.reply(call('create_goal', { title: 'Emergency fund', targetAmount: '15000' }));
  await ask(panel, 'Start an emergency fund of $15,000.');
  const [{ id: goalId }] = await storedRows(panel, 'goals');
  const edited = Promise.withResolvers();
  const suggestion = call('update_goal', {
    goalId,
    targetAmount: '18000',
    addActions: [{ text: 'Automate a transfer of $1,250, plus $333' }],
  });
  scriptReview(fake, {
    budget: [call('calculate', { expression: '15000 / 12' }), { ...suggestion, hold: edited.promise }],
    orchestrator: conclusion({ summary: 'Save $1,250 a month, and you may earn $777.' }),
  });

  await openReviews(panel);
  await expect(button(panel, 'New review')).toBeVisible();
  await expectAccessible(panel);
  await button(panel, 'New review').click();
  await expect(panel.getByText('Likely cost $0.42, capped at $1.27.')).toBeVisible();
  await expectAccessible(panel);
  await button(panel, 'Start review').click();
  await expect(agent(panel, 'Tax analyst').getByRole('img', { name: 'Done' })).toBeVisible();
  await expect(agent(panel, 'Budget analyst').getByRole('img', { name: 'Working' })).toBeVisible();
  await expectAccessible(panel);

  await button(panel, 'Goals').click();
  await panel.getByRole('button', { name: /Emergency fund/ }).click();
  await button(panel, 'Edit goal').click();
  await panel.getByLabel('Target amount').fill('20000');
  await button(panel, 'Save').click();
  await expect(panel.getByRole('dialog')).toBeHidden();
  edited.resolve();
  await openReviews(panel);
  await panel.getByRole('button', { name: /Health check/ }).click();

  await expect(report(panel).getByText('It is now $20,000.')).toBeVisible();
  await expect(button(report(panel), '$1,250')).toHaveCount(2);
  await expect(report(panel).getByRole('note', { name: 'not computed' })).toHaveText([
    '$777',
    '$18,000',
    '$333',
  ]);
  await expect(report(panel).getByText(/This review cost \$0\.\d+/)).toBeVisible();
  await expectAccessible(panel);
  await button(panel, 'Accept all').click();
  await expect(report(panel).getByText('Accepted', { exact: true })).toBeVisible();
  expect((await storedRows(panel, 'goals'))[0].targetAmount).toBe(2_000_000);
  expect(await storedRows(panel, 'goalItems')).toHaveLength(1);
  const goalTab = await app.openTab();
  await button(goalTab, 'Goals').click();
  await goalTab.getByRole('button', { name: /Emergency fund/ }).click();
  await expect(button(goalTab, '$1,250')).toBeVisible();
  await expect(goalTab.getByRole('note', { name: 'not computed' })).toHaveText('$333');
  await goalTab.close();
  await button(report(panel), 'Undo').click();
  await expect.poll(() => storedRows(panel, 'goalItems')).toEqual([]);

  await app.context.addInitScript(() => {
    window.print = () => document.body.setAttribute('data-printed', '');
  });
  const [tab] = await Promise.all([app.context.waitForEvent('page'), button(panel, 'Print').click()]);
  await expect(tab.locator('body')).toHaveAttribute('data-printed');
  expect(String(await downloaded(tab, 'Export as Markdown'))).toContain(
    '1. **Build the reserve** It comes first.',
  );
  await tab.emulateMedia({ media: 'print' });
  await expect(tab.getByText('A tax step.')).toBeVisible();
  await expect(tab.getByRole('navigation')).toBeHidden();
  await tab.close();

  await panel.getByLabel('Ask about this review').fill('Why the reserve first?');
  await button(panel, 'Ask').click();
  await expect(lastReply(panel)).toHaveAttribute('aria-busy', 'false');
  expect(JSON.stringify(chatRequests(fake).at(-1).body)).toContain('Build the reserve');
});

test('killed at each step, a review pays again only for the calls that were in flight', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  const remember = call('save_memory', { type: 'fact', category: 'income', content: 'Paid weekly' });
  const first = Object.fromEntries(ANALYSTS.map((analyst) => [analyst, stallOnce(remember)]));
  const [budget, estate, orchestrator] = [stallOnce(), stallOnce(), stallOnce()];
  scriptReview(fake, {
    tax: [first.tax],
    portfolio: [first.portfolio],
    budget: [first.budget, budget],
    estate: [first.estate, estate],
    orchestrator,
  });
  const kill = async (...stalls) => {
    await Promise.all(stalls.map(({ reached }) => reached));
    const calls = reviewCalls(fake).sort();
    fake.requests.length = 0;
    await app.stopWorker();
    return calls;
  };

  await start(panel);
  expect(await kill(...Object.values(first))).toEqual(['budget 0', 'estate 0', 'portfolio 0', 'tax 0']);
  await expect(panel.getByRole('img', { name: 'Done' })).toHaveCount(2, { timeout: 20_000 });
  expect(await kill(budget, estate)).toHaveLength(8);
  // Two analysts had finished, and the other two go on from their second round.
  expect(await kill(orchestrator)).toEqual(['budget 1', 'estate 1', 'orchestrator']);
  await expect(report(panel).getByText('You are on solid ground.')).toBeVisible({ timeout: 20_000 });
  expect(reviewCalls(fake)).toEqual(['orchestrator']);
  expect(await storedRows(panel, 'reviewDiffs')).toHaveLength(1);
  expect(await storedRows(panel, 'memories')).toEqual([]);
  expect((await storedRows(panel, 'reviews'))[0].snapshotsAt).toHaveLength(1);
  await expect.poll(() => snapshots(panel)).toEqual([]);
});

test('killed in the middle of storing a snapshot, a tool result or an accepted diff, nothing is half done', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  const remember = (content) => call('save_memory', { type: 'fact', category: 'income', content }).tools;
  const stall = Promise.withResolvers();
  scriptReview(fake, {
    tax: [{ tools: [...remember('Paid weekly'), ...remember('Has a lodger')], hold: stall.promise }],
  });
  /** Does `act`, and kills the worker with a transaction open that has just written to `table`. */
  const killInWrite = async (table: string, act: () => unknown) => {
    await panel.evaluate(() => {
      const channel = new BroadcastChannel('caught');
      globalThis.caught = new Promise((resolve) =>
        channel.addEventListener('message', () => resolve(channel.close())),
      );
    });
    await (await app.worker()).evaluate((table) => {
      for (const method of ['add', 'put']) {
        const real = IDBObjectStore.prototype[method];
        IDBObjectStore.prototype[method] = function (...values) {
          const request = real.apply(this, values);
          const stay = () => this.count().addEventListener('success', stay);
          if (
            this.name === table &&
            this.transaction.db.name.includes('snapshot') === (table === 'settings')
          ) {
            new BroadcastChannel('caught').postMessage(null);
            stay();
          }
          return request;
        };
      }
    }, table);
    await act();
    await panel.evaluate(() => globalThis.caught);
    await app.stopWorker();
  };

  await killInWrite('settings', () => start(panel, 'Tax review'));
  await expect.poll(() => reviewCalls(fake), { timeout: 20_000 }).toEqual(['tax 0']);
  await killInWrite('reviewDiffs', stall.resolve);
  await expect(button(panel, 'Accept all')).toBeVisible({ timeout: 20_000 });
  expect(reviewCalls(fake)).toEqual(['tax 0', 'tax 1']);
  expect(await storedRows(panel, 'reviewDiffs')).toHaveLength(2);
  await killInWrite('reviewDiffs', () => button(panel, 'Accept all').click());
  expect(await storedRows(panel, 'memories')).toEqual([]);
  await button(panel, 'Accept all').click();
  await expect(report(panel).getByText('Accepted', { exact: true })).toHaveCount(2);
  expect(await storedRows(panel, 'memories')).toHaveLength(2);
});

test('a review can be cancelled and taken up again, and ends after a restart with the panel closed', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  const [cancelled, restarted] = [stallOnce(call('get_goals')), stallOnce()];
  scriptReview(fake, { tax: [cancelled, restarted] });
  fake.reply(call('run_review', { task: 'tax_review' }));
  await ask(panel, 'Review my tax, please.');
  await button(panel, 'View the review').click();
  await cancelled.reached;
  await button(panel, 'Cancel review').click();
  await expect(panel.getByText('You cancelled this review')).toBeVisible();
  await expectAccessible(panel);
  await button(panel, 'Retry the tax analyst').click();
  await restarted.reached;

  await app.restart();
  await expect.poll(app.notifications).toEqual([expect.stringContaining('reviews')]);
  expect(reviewCalls(fake)).toEqual(['tax 0', 'tax 0', 'tax 1', 'tax 1']);
});
