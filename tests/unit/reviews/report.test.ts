import { describe, expect, test } from 'vitest';
import { readEvidence } from '@/lib/figures/evidence';
import { figuresIn } from '@/lib/figures/figures';
import { tracerFor } from '@/lib/figures/gather';
import { localDate, monthOf, monthRange, shiftMonth } from '@/lib/finance/dates';
import { addMemory } from '@/lib/memory/memories';
import { askAboutReview } from '@/lib/reviews/follow-up';
import { basisOf, readOverview } from '@/lib/reviews/overview';
import { leadOf, reportAsMarkdown } from '@/lib/reviews/report';
import { BY_USER } from '@/lib/store/records/activity';
import { imported, typedAccount } from '../../support/money';
import { call } from '../../support/reviews';
import { reviewedHousehold } from './support';

describe('the report', () => {
  test('is set against the last of its kind, by figures that code worked out', async () => {
    const { db, review, lastSent } = await reviewedHousehold();
    expect((await review('tax_review')).figures).toEqual([]);
    await typedAccount(db, 'Savings', 'savings', 5000, localDate());
    const first = await review('budget_optimization');
    const { from, to } = monthRange(shiftMonth(monthOf(localDate()), -1));
    await imported(
      db,
      [from, to],
      [
        [from, 3000, 'PAYROLL'],
        [to, -450, 'GROCER'],
      ],
      { closing: 2550 },
    );
    await review('estate_review');
    const second = await review('budget_optimization');
    expect(second.previousId).toBe(first.id);
    expect(second.figures.map(({ key, amount }) => `${key} ${amount}`)).toEqual([
      'net-worth 755000',
      'debts 0',
      'income 300000',
      'spending 45000',
    ]);
    expect(second.figures.some(({ isPartial }) => isPartial)).toBe(false);
    expect(lastSent()).toContain('The budget verdict');
    expect(await reportAsMarkdown(db, second, first)).toMatch(
      /Net worth: \$7,550\.00 \(accounts: 2\)\. On .*: \$5,000\.00 \(accounts: 1\)/,
    );
  });

  test('marks the figures that leave out an account or some days', async () => {
    const { db, review } = await reviewedHousehold();
    await typedAccount(db, 'Zurich', 'savings', 900, localDate(), 'CHF');
    const { from } = monthRange(shiftMonth(monthOf(localDate()), -1));
    await imported(db, [from, from], [[from, -450, 'GROCER']], { closing: 100 });
    const { figures } = await review('budget_optimization');
    expect(figures.filter(({ isPartial }) => isPartial).map(({ key }) => key)).toEqual([
      'net-worth',
      'income',
      'spending',
    ]);
  });

  test('traces what was computed, and not what an analyst only suggested, also in a follow-up', async () => {
    const { db, goal, jobs, review } = await reviewedHousehold();
    await typedAccount(db, 'Savings', 'savings', 5123, localDate());
    const suggest = call('update_goal', { goalId: goal.id, targetAmount: '18765' });
    const { id } = await review('budget_optimization', {
      budget: [suggest, call('calculate', { expression: '5123 / 4' })],
    });
    const overview = await readOverview(db, id);
    const chatId = await askAboutReview(db, id, 'Why?');
    await jobs.drain();
    const reply = await db.messages.get({ chatId, seq: 1 });
    for (const basis of [basisOf(overview, overview.transcripts), { messageId: reply.id }]) {
      const tracer = await tracerFor(await readEvidence(db, basis));
      const found = figuresIn('$5,123 and $1,280.75 and $18,765').map(
        (one) => tracer.trace(one)?.mention.origin.type,
      );
      expect(found).toEqual(['tool', 'calculation', undefined]);
    }
  });

  test('identifiers are masked, and a follow-up chat is told the report', async () => {
    const { db, jobs, review, lastSent } = await reviewedHousehold();
    await addMemory(db, BY_USER, { type: 'fact', category: 'tax', content: 'My SSN is 123-45-6789' });
    const { id } = await review('tax_review', { tax: [call('search_memories', { query: 'SSN' })] });
    expect(lastSent()).toContain('My SSN');
    expect(lastSent()).not.toContain('123-45-');
    await askAboutReview(db, id, 'Why that tax step?');
    await jobs.drain();
    expect(lastSent()).toMatch(/A tax step.*Why that tax step/);
  });

  test.each([
    ['Fine.\n\n## Next\nSave.', 'Fine.', '## Next\nSave.'],
    ['# Tax review\n\nFine.\n## Next', 'Fine.', '## Next'],
    ['Fine.', 'Fine.', ''],
  ])('the verdict of %j', (text, lead, rest) => expect(leadOf(text)).toEqual({ lead, rest }));
});
