/** Which of a goal's amounts are the user's: entered by hand, or typed in the chat that Claude took them from. */
import { messagesOf } from '../chats/chats';
import { holdsNumber } from '../figures/numbers';
import { type Minor, toDecimal } from '../finance/money';
import type { Database } from '../store/database';
import type { GoalMeta, GoalValue, Source } from '../store/records/goal';
import type { GoalState } from './state';
import { CURRENT_AMOUNT, historyOf } from './values';

async function wasTyped(
  db: Database,
  goal: GoalMeta,
  amount: Minor,
  source: Source | null,
): Promise<boolean> {
  const messages = source ? await messagesOf(db, source.chatId).toArray() : [];
  const decimal = toDecimal(amount, goal.currency);
  return messages.some(({ role, content }) => role === 'user' && holdsNumber(content, decimal));
}

export async function isUsersValue(db: Database, state: GoalState, row?: GoalValue): Promise<boolean> {
  if (!row || row.author === 'user') return true;
  if (!row.added) return wasTyped(db, state.goal, Number(row.value), row.source);
  const history = historyOf(state.values, CURRENT_AMOUNT);
  const before = history[history.indexOf(row) - 1];
  return (await wasTyped(db, state.goal, row.added, row.source)) && isUsersValue(db, state, before);
}

/** The target and the stated amount so far, each where it is not the user's. */
export async function guessedInGoal(
  db: Database,
  state: GoalState,
): Promise<Record<'target' | 'current', Minor | null>> {
  const { goal, values } = state;
  const { targetAmount, targetSource = null } = goal;
  const knowsTarget =
    targetAmount === null ||
    goal.setByUser.includes('targetAmount') ||
    (await wasTyped(db, goal, targetAmount, targetSource));
  const latest = historyOf(values, CURRENT_AMOUNT).at(-1);
  const knowsCurrent = goal.accountIds.length > 0 || (await isUsersValue(db, state, latest));
  return { target: knowsTarget ? null : targetAmount, current: knowsCurrent ? null : Number(latest?.value) };
}
