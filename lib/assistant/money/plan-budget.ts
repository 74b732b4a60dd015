import * as z from 'zod';
import { draftBudget, TEMPLATE_IDS, templateLimits } from '../../budgets/drafts';
import { budgetCurrency, budgetFor, editBudget } from '../../budgets/plans';
import { type GuessTest, guessTestFor } from '../../figures/guessing';
import { formatMonth, localDate, monthOf, shiftMonth } from '../../finance/dates';
import { decimalSchema, formatMoney } from '../../finance/money';
import { listCategories } from '../../ledger/categories';
import type { Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import { type Limit, monthSchema } from '../../store/records/budget';
import { amountGiven, named } from './given';
import { fromTo, type Planner, planned, UNCHANGED } from './planned';

export const budgetInput = z
  .strictObject({
    month: monthSchema.nullish().describe('This month by default. It holds for later months too.'),
    onlyThisMonth: z.boolean().nullish(),
    startFrom: z
      .enum(['past_spending', 'last_month', ...TEMPLATE_IDS])
      .nullish()
      .describe('Replaces the whole budget. The last three are templates.'),
    income: decimalSchema
      .nullish()
      .describe("Monthly take-home pay, for a template. The ledger's average by default."),
    categories: z
      .array(
        z.strictObject({
          name: z.string(),
          amount: decimalSchema.nullable().describe('Null removes it.'),
          rollover: z.boolean().nullish(),
        }),
      )
      .nullish(),
  })
  .describe('Monthly budgets by category.');

async function startingLimits(
  db: Database,
  { startFrom, income }: z.infer<typeof budgetInput>,
  month: string,
  currency: string,
  isGuess: GuessTest,
): Promise<Limit[]> {
  if (!startFrom) return (await budgetFor(db, month))?.limits ?? [];
  if (startFrom === 'last_month') {
    const earlier = await budgetFor(db, shiftMonth(month, -1));
    if (!earlier?.limits.length || earlier.currency !== currency)
      throw new InputError(`The month before has no budget in ${currency}.`);
    return earlier.limits;
  }
  const draft = await draftBudget(db, month);
  if (startFrom !== 'past_spending') {
    const guessed = isGuess([income], currency, 'Take-home pay');
    const limits = templateLimits(startFrom, income ? amountGiven(income, currency) : draft.income, currency);
    return limits.map((limit) => ({ ...limit, guessed }));
  }
  if (draft.limits.length === 0)
    throw new InputError('The ledger holds no whole month to draft from. Use a template.');
  return draft.limits;
}

export const planBudget: Planner<typeof budgetInput> = async (input, { db, origin }) => {
  const month = input.month ?? monthOf(localDate());
  const currency = await budgetCurrency(db, month);
  const categories = (await listCategories(db)).filter(({ kind }) => kind === 'spending');
  const byCategory = (limits: Limit[] = []): Map<string, Limit> =>
    new Map(
      limits
        .filter(({ categoryId }) => categories.some(({ id }) => id === categoryId))
        .map((limit) => [limit.categoryId, limit]),
    );
  const before = byCategory((await budgetFor(db, month))?.limits);
  const isGuess = await guessTestFor(db, origin);
  const after = byCategory(await startingLimits(db, input, month, currency, isGuess));
  for (const { name, amount, rollover } of input.categories ?? []) {
    const { id } = named(categories, name, 'category of spending');
    if (amount?.startsWith('-')) throw new InputError('A budget cannot be below zero.');
    const old = after.get(id);
    if (amount === null) after.delete(id);
    else {
      const minor = amountGiven(amount, currency);
      const isKept = old?.amount === minor && !old.guessed;
      const guessed = isKept ? undefined : isGuess([amount], currency, name);
      after.set(id, { categoryId: id, amount: minor, rollover: rollover ?? old?.rollover ?? false, guessed });
    }
  }
  const shown = (limit?: Limit): string | undefined =>
    limit && formatMoney(limit.amount, currency) + (limit.rollover ? ' with rollover' : '');
  const changed = categories.filter(({ id }) => shown(before.get(id)) !== shown(after.get(id)));
  if (changed.length === 0) return UNCHANGED;
  const parts = changed.map(
    ({ id, name }) => `${name} ${fromTo(shown(before.get(id)), shown(after.get(id)) ?? 'none')}`,
  );
  const onlyThisMonth = input.onlyThisMonth ?? false;
  return planned(
    `Set the budget for ${formatMonth(month)}${onlyThisMonth ? ' only' : ''}: ${parts.join(', ')}`,
    changed.some(({ id }) => before.has(id)),
    [],
    () => editBudget(db, origin, { month, onlyThisMonth, set: [...after.values()], remove: 'others' }),
  );
};
