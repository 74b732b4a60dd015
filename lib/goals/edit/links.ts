import { isDebt } from '../../ledger/accounts';
import { balanceAt } from '../../ledger/balances';
import type { Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import type { GoalPlan } from './plan';

export async function planLinks(db: Database, plan: GoalPlan, wanted: string[]): Promise<void> {
  const { goal } = plan;
  const accountIds = [...new Set(wanted)];
  if (accountIds.toSorted().join() === goal.accountIds.toSorted().join()) return;
  const accounts = (await db.accounts.bulkGet(accountIds)).map((account) => {
    if (!account) throw new InputError('One of those accounts does not exist.');
    if (account.currency !== goal.currency)
      throw new InputError(
        `This goal is in ${goal.currency}, so it cannot follow an account in ${account.currency}.`,
      );
    return account;
  });
  if (new Set(accounts.map(({ kind }) => isDebt(kind))).size > 1)
    throw new InputError('A goal follows savings or debts, not both.');
  const dates: string[] = [];
  for (const account of accounts) dates.push((await balanceAt(db, account))?.asOf ?? '');
  const before = (await db.accounts.bulkGet(goal.accountIds)).flatMap((account) => account ?? []);
  const names = (list: typeof accounts): string => list.map(({ name }) => name).join(', ') || 'none';
  const step = plan.patch(
    `Linked accounts: ${names(before)} → ${names(accounts)}`,
    goal.setByUser.includes('accountIds'),
    {
      accountIds,
      linkedAsOf: dates.sort().at(-1) || null,
      ...plan.claim('accountIds'),
    },
  );
  step.brief = 'Changed the linked accounts';
}
