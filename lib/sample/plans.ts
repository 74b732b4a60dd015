import { editBudget } from '../budgets/plans';
import { saveDebt, setPayoffPlan } from '../debts/terms';
import { type CalendarDate, monthOf, shiftMonth } from '../finance/dates';
import { editGoal, type GoalEdit } from '../goals/edit';
import { createGoal, type NewGoal } from '../goals/goals';
import { listAccounts } from '../ledger/accounts';
import type { Database } from '../store/database';
import { BY_USER } from '../store/records/activity';
import { ACCOUNTS } from './ledger';

const LIMITS = {
  housing: 1880,
  family: 980,
  groceries: 680,
  loans: 680,
  dining: 380,
  utilities: 360,
  shopping: 260,
  transport: 240,
  insurance: 190,
  health: 100,
  subscriptions: 30,
};

export async function accountIdOf(db: Database, name: string): Promise<string> {
  const account = (await listAccounts(db)).find((one) => one.name.startsWith(name));
  if (!account) throw new Error(`The sample has no account named ${name}.`);
  return account.id;
}

export async function addBudgets(db: Database, today: CalendarDate): Promise<void> {
  const set = Object.entries(LIMITS).map(([categoryId, dollars]) => ({
    categoryId,
    amount: dollars * 100,
    rollover: categoryId === 'shopping',
  }));
  for (let back = 5; back >= 0; back--)
    await editBudget(db, BY_USER, { month: shiftMonth(monthOf(today), -back), set });
  const card = { id: await accountIdOf(db, ACCOUNTS.card.name) };
  await saveDebt(
    db,
    BY_USER,
    { account: card },
    { annualRate: '22.9', payment: 3500, borrowed: null, paidInFull: true },
  );
  await setPayoffPlan(db, BY_USER, 'USD', { strategy: 'avalanche', extra: 15_000 });
}

export async function addGoals(db: Database, today: CalendarDate): Promise<void> {
  const inMonths = (months: number): CalendarDate => `${shiftMonth(monthOf(today), months)}-01`;
  const add = async (goal: NewGoal, edit: GoalEdit): Promise<void> => {
    const { id } = await createGoal(db, BY_USER, goal);
    await editGoal(db, id, edit);
    // Goals can only be made today, and these have been under way for a while.
    await db.goals.update(id, { planStart: inMonths(-8), linkedAsOf: goal.accountIds ? inMonths(-8) : null });
  };
  await add(
    {
      title: 'Emergency fund',
      description: 'Four months of essentials, in savings.',
      category: 'budgeting',
      targetAmount: 2_400_000,
      targetDate: inMonths(13),
      accountIds: [await accountIdOf(db, ACCOUNTS.savings.name)],
      milestones: ['Reach $20,000', 'Reach the full amount'],
    },
    {
      values: [
        { metricId: 'monthly_saving', value: '500' },
        { metricId: 'interest_rate', value: '3.6' },
        { metricId: 'automatic_transfer', value: 'yes' },
      ],
      newItems: [
        { kind: 'action', text: 'Compare savings rates', priority: 'medium' },
        {
          kind: 'insight',
          text: 'Daycare ends when school starts, which frees money for this goal.',
          type: 'opportunity',
        },
      ],
    },
  );
  await add(
    {
      title: 'Pay off the car',
      category: 'debt',
      targetDate: inMonths(38),
      accountIds: [await accountIdOf(db, 'Car loan')],
    },
    {
      values: [
        { metricId: 'interest_rate', value: '7.4' },
        { metricId: 'monthly_payment', value: '412' },
      ],
      newItems: [
        { kind: 'action', text: 'Ask the lender to apply extra payments to principal', priority: 'high' },
      ],
    },
  );
  await add(
    {
      title: 'Retire at 62',
      category: 'retirement',
      targetAmount: 120_000_000,
      targetDate: inMonths(12 * 25),
      expectedReturn: '5',
      accountIds: [await accountIdOf(db, '401(k)'), await accountIdOf(db, 'Brokerage')],
    },
    {
      values: [{ metricId: 'retirement_age', value: '62' }],
      newItems: [{ kind: 'action', text: 'Check the beneficiary on the 401(k)', priority: 'low' }],
    },
  );
}
