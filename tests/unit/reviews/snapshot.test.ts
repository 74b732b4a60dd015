import { expect, onTestFinished, test, vi } from 'vitest';
import { editGoal } from '@/lib/goals/edit';
import { readLines } from '@/lib/ledger/lines';
import { addMemory, deleteMemory } from '@/lib/memory/memories';
import { outcomeOf } from '@/lib/reviews/progress';
import { deleteReview, retryAgents } from '@/lib/reviews/reviews';
import { listSnapshots, openSnapshot } from '@/lib/reviews/snapshot';
import { tendReviews } from '@/lib/reviews/upkeep';
import { purgeDeleted } from '@/lib/store/purge';
import { BY_USER } from '@/lib/store/records/activity';
import { undo } from '@/lib/store/undo';
import { write } from '@/lib/store/write';
import { everythingStored } from '../../support/household';
import { imported } from '../../support/money';
import { call, scriptReview } from '../../support/reviews';
import { lastResult, reviewedHousehold } from './support';

const REFUSAL = { stopReason: 'refusal' };
const JANUARY = ['2025-01-01', '2025-01-31'];
const ROWS = [
  ['2025-01-05', -40, 'GROCER'],
  ['2025-01-09', -75, 'ZEBRA CLINIC'],
];

async function inSnapshot(db, id) {
  const snapshot = openSnapshot(db, id);
  return everythingStored(snapshot).finally(() => snapshot.close());
}

test('an edit, an import and the analyst’s own suggestion do not reach what it reads', async () => {
  const { db, goal, review, calls } = await reviewedHousehold();
  await imported(db, JANUARY, ROWS);
  const meanwhile = async () => {
    await editGoal(db, goal.id, { fields: { title: 'Rainy days' } });
    await imported(db, ['2025-02-01', '2025-02-28'], [['2025-02-03', -999, 'LATECOMER']]);
    return call('update_goal', { goalId: goal.id, title: 'Reserve' });
  };
  await review('budget_optimization', { budget: [meanwhile, call('get_goals'), call('query_transactions')] });
  const [goals, ledger] = calls()
    .slice(2)
    .map(({ body }) => lastResult(body));
  expect(goals).toContain('Emergency fund');
  expect(goals).not.toMatch(/Rainy days|Reserve/);
  expect(ledger).toContain('2 lines match');
});

test('what is deleted in mid-review is sent no more, and then stored nowhere', async () => {
  const { db, review, lastSent } = await reviewedHousehold();
  await imported(db, JANUARY, ROWS);
  const memory = await addMemory(db, BY_USER, {
    type: 'fact',
    category: 'family',
    content: 'Supports uncle Quentin',
  });
  const read = {
    thinking: 'Look.',
    tools: [...call('query_transactions').tools, ...call('search_memories', { query: 'family' }).tools],
  };
  const deleteBoth = async (body) => {
    expect(JSON.stringify(body)).toMatch(/Quentin.*ZEBRA.*Quentin/is);
    await deleteMemory(db, BY_USER, memory.id);
    const { row } = (await readLines(db, { text: 'zebra' }))[0];
    await write(db, BY_USER, 'Deleted a transaction', (change) => change.moveRows([{ before: row }]));
    return read;
  };
  // It fails, so that its snapshot is kept.
  const { id } = await review('budget_optimization', { budget: [read, deleteBoth, REFUSAL] });
  expect(lastSent()).toContain('1 lines match');
  expect(lastSent()).not.toMatch(/Quentin|ZEBRA/i);
  await purgeDeleted(db, Date.now() + 60_000);
  await tendReviews(db);
  expect(await inSnapshot(db, id)).toContain('GROCER');
  expect((await inSnapshot(db, id)) + (await everythingStored(db))).not.toMatch(/Quentin|ZEBRA/i);
});

test('a snapshot kept for a retry follows deletions, goes after a day, and is then taken anew', async () => {
  const home = await reviewedHousehold();
  const { db, fake, jobs, review } = home;
  const memory = await addMemory(db, BY_USER, {
    type: 'fact',
    category: 'family',
    content: 'Supports uncle Quentin',
  });
  const { id } = await review('tax_review', { tax: [REFUSAL] });
  expect(await inSnapshot(db, id)).toContain('Quentin');
  await deleteMemory(db, BY_USER, memory.id);
  await tendReviews(db);
  expect(await inSnapshot(db, id)).not.toContain('Quentin');

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 25 * 3_600_000 });
  onTestFinished(() => vi.useRealTimers());
  await tendReviews(db);
  expect(await listSnapshots(db)).toEqual([]);
  scriptReview(fake);
  await retryAgents(db, id, ['tax']);
  await jobs.drain();
  const done = await db.reviews.get(id);
  expect([outcomeOf(done), done.snapshotsAt.length]).toEqual(['done', 2]);
});

test('a deleted review can be brought back, and then leaves nothing, in a later review either', async () => {
  const { db, goal, review } = await reviewedHousehold();
  const first = await review('tax_review', {
    tax: [call('update_goal', { goalId: goal.id, targetAmount: '1' }), 'A singular verdict.'],
  });
  const second = await review('tax_review');
  expect(JSON.stringify(await db.transcripts.get(`${second.id}/tax`))).toContain('singular');
  await undo(db, (await deleteReview(db, first.id)).id);
  expect(await db.reviews.get(first.id)).toEqual(first);
  await deleteReview(db, first.id);
  await purgeDeleted(db, Date.now() + 60_000);
  expect(await everythingStored(db)).not.toContain('singular');
  expect(await db.reviewDiffs.count()).toBe(0);
});
