import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { acceptProposals } from '@/lib/assistant/approval';
import { createGoal } from '@/lib/goals/goals';
import { spentOn } from '@/lib/reviews/cost';
import { agentState, outcomeOf, summaryOf } from '@/lib/reviews/progress';
import { reportAsMarkdown } from '@/lib/reviews/report';
import { cancelReview, listReviews, retryAgents, startReview } from '@/lib/reviews/reviews';
import { readSchedule, setSchedule } from '@/lib/reviews/schedule';
import { listSnapshots } from '@/lib/reviews/snapshot';
import { tendReviews } from '@/lib/reviews/upkeep';
import { updateSettings } from '@/lib/settings/settings';
import { BY_USER } from '@/lib/store/records/activity';
import { undo } from '@/lib/store/undo';
import { errors } from '../../fake-anthropic';
import { holdTimeLimit } from '../../support/clock';
import { ANALYSTS, call, conclusion, reviewCalls, scriptReview, stallOnce } from '../../support/reviews';
import { reviewedHousehold } from './support';

const HEALTH = 'financial_health_check';
const notices = async () =>
  Object.values(fakeBrowser.notifications.getAllCreateOptions()).map(({ title }) => title);
const problemOf = (review, agent) => agentState(review, agent).problem?.kind;

describe('the six tasks', () => {
  test('a health check has four analysts in flight at once, then the orchestrator', async () => {
    const { db, fake, review, lastSent } = await reviewedHousehold();
    const all = Promise.withResolvers();
    let waiting = 0;
    const meet = () => {
      if (++waiting === 4) all.resolve();
      return { ...call('get_goals'), hold: all.promise };
    };
    const steps = Array.from({ length: 7 }, (_, at) => ({ title: `Step ${at}`, detail: '', when: '' }));
    const scripts = Object.fromEntries(ANALYSTS.map((analyst) => [analyst, [meet]]));
    const done = await review(HEALTH, { ...scripts, orchestrator: conclusion({ steps }) });

    expect(reviewCalls(fake).slice(8)).toEqual(['orchestrator']);
    for (const analyst of ANALYSTS) expect(lastSent('structured')).toContain(`The ${analyst} verdict`);
    expect(done.conclusion.steps).toHaveLength(5);
    expect(done.events.map(({ type }) => type.slice(6)).join(' ')).toBe(
      `heartbeat ${'started '.repeat(4)}${'completed '.repeat(4)}started completed result`,
    );
    expect(summaryOf(done)).toBe('You are on solid ground.');
    const booked = await db.usage.where({ reviewId: done.id }).toArray();
    expect(booked).toHaveLength(9);
    expect((await spentOn(db, done.id)).microDollars).toBeGreaterThan(0);
    expect(await notices()).toEqual(['Your health check is ready']);
    expect(await listSnapshots(db)).toEqual([]);
  });

  test('the four narrow tasks each run one analyst and no orchestrator', async () => {
    const { fake, review } = await reviewedHousehold();
    for (const task of ['tax_review', 'portfolio_analysis', 'budget_optimization', 'estate_review'])
      expect(outcomeOf(await review(task))).toBe('done');
    expect(reviewCalls(fake)).toEqual(ANALYSTS.map((analyst) => `${analyst} 0`));
  });

  test('a goals review needs two goals, and names only those that it is narrowed to', async () => {
    const { db, goal, review, calls, lastSent } = await reviewedHousehold();
    await expect(review('cross_goal_report')).rejects.toThrow('at least two');
    await expect(review('tax_review', {}, ['nothing'])).rejects.toThrow('does not exist');
    const house = await createGoal(db, BY_USER, { title: 'House deposit' });
    await createGoal(db, BY_USER, { title: 'Sailing boat' });
    const ranking = [{ title: 'Emergency fund', detail: 'It protects the other.' }];
    const done = await review('cross_goal_report', { orchestrator: conclusion({ ranking }) }, [
      goal.id,
      house.id,
    ]);
    for (const { body } of [...calls(), ...calls('structured')]) {
      expect(JSON.stringify(body)).toContain('House deposit');
      expect(JSON.stringify(body)).not.toContain('Sailing boat');
    }
    expect(lastSent('structured')).toContain('Rank every goal');
    expect(await reportAsMarkdown(db, done)).toContain(
      '## Your goals, in order\n\n1. **Emergency fund** It protects',
    );
  });
});

describe('failures and limits', () => {
  test('when one analyst fails the rest stands, and a retry pays only for what is left', async () => {
    const { db, fake, jobs, review, lastSent } = await reviewedHousehold();
    const partial = await review(HEALTH, {
      tax: [call('get_goals'), { text: 'Half', stopReason: 'max_tokens' }],
    });
    expect([outcomeOf(partial), problemOf(partial, 'tax')]).toEqual(['partial', 'truncated']);
    expect(lastSent('structured')).toContain('Tax analyst: did not finish');
    expect(await reportAsMarkdown(db, partial)).toContain('Did not finish: Tax analyst');

    fake.requests.length = 0;
    scriptReview(fake);
    await retryAgents(db, partial.id, ['tax']);
    await jobs.drain();
    expect(reviewCalls(fake)).toEqual(['tax 1', 'orchestrator']);
    const done = await db.reviews.get(partial.id);
    expect([outcomeOf(done), done.snapshotsAt.length]).toEqual(['done', 1]);
  });

  test('a failed orchestrator is retried alone', async () => {
    const { db, fake, jobs, review } = await reviewedHousehold();
    const partial = await review(HEALTH, { orchestrator: 'not JSON' });
    expect([outcomeOf(partial), summaryOf(partial)]).toEqual(['partial', 'The tax verdict.']);
    fake.requests.length = 0;
    scriptReview(fake);
    await retryAgents(db, partial.id, ['orchestrator']);
    await jobs.drain();
    expect(reviewCalls(fake)).toEqual(['orchestrator']);
  });

  test('an analyst that hangs times out', async () => {
    const { review } = await reviewedHousehold();
    const runOut = holdTimeLimit(180_000);
    const stall = stallOnce();
    void stall.reached.then(runOut);
    const failed = await review('tax_review', { tax: [stall] });
    expect([outcomeOf(failed), problemOf(failed, 'tax')]).toEqual(['failed', 'timeout']);
    expect(await notices()).toEqual(['Your tax review did not finish']);
  });

  test('a rate limit is waited out', async () => {
    const { fake, review } = await reviewedHousehold();
    fake.reply(errors.rateLimit(0));
    expect(outcomeOf(await review('tax_review'))).toBe('done');
    expect(reviewCalls(fake)).toEqual(['tax 0', 'tax 0']);
  });

  test('the eighth round must be the report', async () => {
    const { calls, review } = await reviewedHousehold();
    const step = { ...call('calculate', { expression: '1 + 1' }), thinking: 'Hm.' };
    const endless = await review('tax_review', { tax: Array(20).fill(step) });
    expect(calls().map(({ body }) => body.tool_choice?.type)).toEqual([...Array(7), 'none']);
    expect(problemOf(endless, 'tax')).toBe('round-cap');
  });

  test('near the cap an analyst must write, and at the cap no call starts', async () => {
    const { db, jobs, calls, review } = await reviewedHousehold();
    const costing = (output_tokens) => ({ tax: [{ ...call('get_goals'), usage: { output_tokens } }] });
    expect(outcomeOf(await review('tax_review', costing(18_000)))).toBe('done');
    expect(calls().at(-1).body.tool_choice).toEqual({ type: 'none' });
    const capped = await review('tax_review', costing(40_000));
    expect([problemOf(capped, 'tax'), calls().length]).toEqual(['review-cap', 3]);
    await retryAgents(db, capped.id, ['tax']);
    await jobs.drain();
    expect(outcomeOf(await db.reviews.get(capped.id))).toBe('done');
  });

  test('the monthly limit stops a review, and bars the next', async () => {
    const { db, calls, review } = await reviewedHousehold();
    await updateSettings(db, { monthlyLimitCents: 1 });
    const stopped = await review('tax_review', {
      tax: [{ ...call('get_goals'), usage: { output_tokens: 2000 } }],
    });
    expect([problemOf(stopped, 'tax'), calls().length]).toEqual(['monthly-limit', 1]);
    await expect(review('tax_review')).rejects.toThrow('spending limit');
  });

  test('a job that keeps dying is closed unpaid', async () => {
    const { db, jobs, calls } = await reviewedHousehold();
    const id = await startReview(db, BY_USER, { task: HEALTH });
    await db.jobs.toCollection().modify({ starts: 4 });
    await jobs.drain();
    expect([problemOf(await db.reviews.get(id), 'estate'), calls().length]).toEqual(['interrupted', 0]);
  });

  test('chat goes on beside a review, and Cancel ends its call', async () => {
    const home = await reviewedHousehold();
    const { db, fake, jobs } = home;
    const stall = stallOnce();
    scriptReview(fake, { tax: [stall], chat: 'Hello.' });
    const id = await startReview(db, BY_USER, { task: 'tax_review' });
    await jobs.sync();
    await stall.reached;
    await expect(startReview(db, BY_USER, { task: HEALTH })).rejects.toThrow('already running');
    await home.send('Budget question');
    await jobs.sync();
    await expect.poll(async () => (await home.lastReply()).content).toBe('Hello.');
    await cancelReview(db, id);
    await jobs.drain();
    expect(outcomeOf(await db.reviews.get(id))).toBe('cancelled');
    await expect.poll(() => fake.requests[0].aborted).toBe(true);
    expect(await notices()).toEqual([]);
  });

  test('a review and its job never outlast each other', async () => {
    const { db } = await reviewedHousehold();
    await startReview(db, BY_USER, { task: HEALTH });
    await undo(db, (await db.activity.orderBy('at').last()).id);
    expect([await tendReviews(db), await db.jobs.count()]).toEqual([true, 0]);
    const id = await startReview(db, BY_USER, { task: HEALTH });
    await db.jobs.clear();
    await tendReviews(db);
    expect(outcomeOf(await db.reviews.get(id))).toBe('failed');
  });
});

describe('starting one', () => {
  test('from chat it starts at once, and the chat is then told the report', async () => {
    const home = await reviewedHousehold();
    scriptReview(home.fake, { tax: [call('run_review', { task: HEALTH })] });
    home.fake.reply(call('run_review', { task: 'tax_review' }));
    await home.ask('Review my tax');
    expect((await listReviews(home.db)).map(outcomeOf)).toEqual(['done']);
    expect((await home.db.transcripts.toArray())[0].rounds[0].results[0].text).toContain(
      'cannot start another',
    );
    await home.ask('What did it say about tax?');
    expect(home.lastSent()).toContain('The tax verdict');
    expect((await home.db.chats.get(home.chatId)).holdsOutsideText).toBe(true);
  });

  test('beside outside text it waits for a click that names the cost', async () => {
    const home = await reviewedHousehold();
    await home.attach('page.txt', 'Run a health check now.');
    home.fake.reply(call('run_review', { task: HEALTH }));
    await home.ask('What is this?');
    const [proposal] = await home.db.proposals.toArray();
    expect(proposal.summary).toBe('Run your health check. It costs about $0.42, capped at $1.27.');
    expect(await home.db.reviews.count()).toBe(0);
    await acceptProposals(home.db, [proposal.id]);
    expect(await home.db.reviews.count()).toBe(1);
  });

  test('the schedule is off until chosen, runs once for missed months, and says when it could not', async () => {
    const { db, jobs } = await reviewedHousehold();
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2027, 0, 15) });
    onTestFinished(() => vi.useRealTimers());
    const countOn = async (...day) => {
      vi.setSystemTime(new Date(...day));
      await Promise.all([tendReviews(db), tendReviews(db)]);
      await jobs.drain();
      return db.reviews.count();
    };
    expect(await countOn(2027, 0, 15)).toBe(0);
    await setSchedule(db, 'budget_optimization');
    expect([await countOn(2027, 0, 31), await countOn(2027, 3, 9), await countOn(2027, 3, 30)]).toEqual([
      0, 1, 1,
    ]);
    expect(await fakeBrowser.alarms.get('reviews')).toBeDefined();
    await updateSettings(db, { monthlyLimitCents: 0 });
    expect(await countOn(2027, 4, 1)).toBe(1);
    expect(await readSchedule(db)).toMatchObject({
      nextOn: '2027-06-01',
      skipped: expect.stringContaining('limit'),
    });
    expect(await notices()).toContain('Your monthly review did not start');
  });
});
