import { messagesOf } from '../../chats/chats';
import { holdsNumber } from '../../figures/numbers';
import { toDecimal } from '../../finance/money';
import type { GoalProgress } from '../../goals/pace';
import type { GoalState } from '../../goals/state';
import { CURRENT_AMOUNT, historyOf, latestValue, settableMetrics } from '../../goals/values';
import type { Database } from '../../store/database';
import type { GoalValue, Source } from '../../store/records/goal';
import { plainMoney } from '../money/wording';
import { progressLines } from './describe';

/**
 * The goal's amounts that a figure may be traced to: the user's own, the ledger's, and what code works out from those.
 * Otherwise Claude could store a guess on a dashboard and have it read back as a fact.
 */
export async function goalFacts(
  db: Database,
  { goal, values, items }: GoalState,
  progress: GoalProgress,
): Promise<string> {
  const { currency, targetAmount, targetSource } = goal;
  const money = (amount: number): string => plainMoney(amount, currency);
  const wasTyped = async (amount: number, source?: Source | null): Promise<boolean> => {
    const messages = source ? await messagesOf(db, source.chatId).toArray() : [];
    return messages.some(
      ({ role, content }) => role === 'user' && holdsNumber(content, toDecimal(amount, currency)),
    );
  };
  const isUsers = async (row: GoalValue | undefined): Promise<boolean> => {
    if (!row || row.author === 'user') return true;
    if (!row.added) return wasTyped(Number(row.value), row.source);
    const history = historyOf(values, CURRENT_AMOUNT);
    return (await wasTyped(row.added, row.source)) && isUsers(history[history.indexOf(row) - 1]);
  };

  const lines = [
    ...(['title', 'description'] as const).flatMap((field) =>
      goal.setByUser.includes(field) ? goal[field] : [],
    ),
    ...items.flatMap(({ author, text }) => (author === 'user' ? text : [])),
  ];
  for (const metric of settableMetrics(goal)) {
    const row = latestValue(values, metric);
    if (typeof row?.value === 'number' && (await isUsers(row)))
      lines.push(`${metric.name}: ${money(row.value)}`);
    else if (row?.author === 'user')
      lines.push(`${metric.name}: ${row.value}${row.type === 'percent' ? '%' : ''}`);
  }
  const knowsTarget =
    targetAmount === null ||
    (targetSource ? await wasTyped(targetAmount, targetSource) : goal.setByUser.includes('targetAmount'));
  const knowsCurrent = progress.follows !== null || (await isUsers(historyOf(values, CURRENT_AMOUNT).at(-1)));
  if (knowsTarget && knowsCurrent) lines.push(...progressLines(goal, progress));
  else if (knowsTarget && targetAmount) lines.push(`Target: ${money(targetAmount)}`);
  else if (progress.follows === 'savings' && progress.current !== null)
    lines.push(`Reached so far: ${money(progress.current)}`);
  // Its name tells its amounts from those of other results. A number in it may be the assistant's.
  const name = goal.title.replace(/\p{Sc}?\d[\d.,]*/gu, '');
  return lines.map((line) => `${name} · ${line}`).join('\n');
}
