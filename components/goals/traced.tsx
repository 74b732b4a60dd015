import type { ReactNode } from 'react';
import { useQuery } from '@/components/app/context';
import { Traced } from '@/components/figures/Traced';
import { TracedFigure } from '@/components/figures/TracedFigure';
import { TracedWords } from '@/components/figures/TracedWords';
import { figureOf, figuresIn } from '@/lib/figures/figures';
import { toDecimal } from '@/lib/finance/money';
import { formatAmount, formatValue } from '@/lib/goals/values';
import { basisForGoal } from '@/lib/reviews/overview';
import type { GoalMeta, GoalValue } from '@/lib/store/records/goal';

/** Who wrote something to a goal. The assistant with no chat as its source is a review. */
type Writer = Pick<GoalValue, 'goalId' | 'author' | 'source'>;

function TracedTo({ by: { goalId, source }, children }: { by: Writer; children: ReactNode }): ReactNode {
  const basis = useQuery(async (db) => source ?? basisForGoal(db, goalId), [goalId, source?.messageId]);
  return <Traced basis={basis ?? null}>{children}</Traced>;
}

/** What the assistant wrote, with each amount traced to the chat or review that it came from. */
export function TracedText({ text, by }: { text: string; by: Writer | null }): ReactNode {
  if (by?.author !== 'assistant' || figuresIn(text).length === 0) return text;
  return (
    <TracedTo by={by}>
      <TracedWords text={text} />
    </TracedTo>
  );
}

interface AmountProps {
  amount: number;
  currency: string;
  label: string;
  by: Writer | null;
}

function TracedAmount({ amount, currency, label, by }: AmountProps): ReactNode {
  const shown = formatAmount(amount, currency);
  if (by?.author !== 'assistant') return shown;
  return (
    <TracedTo by={by}>
      <TracedFigure figure={figureOf(toDecimal(amount, currency), currency, label)}>{shown}</TracedFigure>
    </TracedTo>
  );
}

/** A total that code added up is no figure of the assistant's. The sum that went into it is: see `Addition`. */
export function ValueText({ value: row, currency }: { value: GoalValue; currency: string }): ReactNode {
  const { value, metricId, added } = row;
  if (typeof value !== 'number')
    return <TracedText text={formatValue(row, currency)} by={row.type === 'text' ? row : null} />;
  return <TracedAmount amount={value} currency={currency} label={metricId} by={added ? null : row} />;
}

export function Addition({ value: row, currency }: { value: GoalValue; currency: string }): ReactNode {
  const { value, added, source } = row;
  if (!added) return null;
  const before = Number(value) - added;
  return (
    <p className="text-muted text-xs tabular-nums">
      {before !== 0 && `${formatAmount(before, currency)} ${added > 0 ? 'plus' : 'less'} `}
      <TracedAmount amount={Math.abs(added)} currency={currency} label="added" by={row} /> from a{' '}
      {source ? 'chat' : 'review'}
    </p>
  );
}

export function TracedTarget({ goal, target }: { goal: GoalMeta; target: number }): ReactNode {
  const { id, currency, targetAmount, setByUser, targetSource = null } = goal;
  // With no amount of its own, the target is what a linked debt comes to.
  const author = targetAmount === null || setByUser.includes('targetAmount') ? 'user' : 'assistant';
  return (
    <TracedAmount
      amount={target}
      currency={currency}
      label="Target"
      by={{ goalId: id, author, source: targetSource }}
    />
  );
}
