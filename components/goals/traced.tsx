import type { ReactNode } from 'react';
import { Traced } from '@/components/figures/Traced';
import { TracedFigure } from '@/components/figures/TracedFigure';
import { TracedWords } from '@/components/figures/TracedWords';
import { figureOf, figuresIn } from '@/lib/figures/figures';
import { toDecimal } from '@/lib/finance/money';
import { formatAmount, formatValue } from '@/lib/goals/values';
import type { GoalValue, Source } from '@/lib/store/records/goal';

/** What the assistant wrote, with each amount traced to the chat that it came from. */
export function TracedText({ text, source }: { text: string; source: Source | null }): ReactNode {
  if (!source || figuresIn(text).length === 0) return text;
  return (
    <Traced basis={source}>
      <TracedWords text={text} />
    </Traced>
  );
}

interface AmountProps {
  amount: number;
  currency: string;
  label: string;
  source?: Source | null;
}

export function TracedAmount({ amount, currency, label, source }: AmountProps): ReactNode {
  const shown = formatAmount(amount, currency);
  if (!source) return shown;
  return (
    <Traced basis={source}>
      <TracedFigure figure={figureOf(toDecimal(amount, currency), currency, label)}>{shown}</TracedFigure>
    </Traced>
  );
}

/** A total that code added up is no figure of the assistant's. The sum that went into it is: see `Addition`. */
export function ValueText({ value: row, currency }: { value: GoalValue; currency: string }): ReactNode {
  const { value, metricId, source, added } = row;
  if (typeof value !== 'number')
    return <TracedText text={formatValue(row, currency)} source={row.type === 'text' ? source : null} />;
  return <TracedAmount amount={value} currency={currency} label={metricId} source={added ? null : source} />;
}

export function Addition({
  value: { value, added, source },
  currency,
}: {
  value: GoalValue;
  currency: string;
}): ReactNode {
  if (!added) return null;
  const before = Number(value) - added;
  return (
    <p className="text-muted text-xs tabular-nums">
      {before !== 0 && `${formatAmount(before, currency)} ${added > 0 ? 'plus' : 'less'} `}
      <TracedAmount amount={Math.abs(added)} currency={currency} label="added" source={source} /> from a chat
    </p>
  );
}
