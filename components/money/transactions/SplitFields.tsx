import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { AmountField } from '@/components/ui/AmountField';
import { Button, IconButton } from '@/components/ui/Button';
import { type Currency, formatMoney, type Minor } from '@/lib/finance/money';
import { typedAmount } from '@/lib/finance/typed-amount';
import type { Category } from '@/lib/store/records/category';
import type { Split } from '@/lib/store/records/transaction';
import { CategorySelect } from '../categories/CategorySelect';

/** One part of a split as typed. The first part's text is unused: it takes whatever the others leave. */
export interface SplitDraft extends Omit<Split, 'amount'> {
  key: string;
  text: string;
}

export function newPart(categoryId: string | null = null): SplitDraft {
  return { key: crypto.randomUUID(), text: '', categoryId };
}

/** Parts are typed without a sign, and run the way of the whole. */
export function splitsFrom(parts: SplitDraft[], whole: Minor, currency: Currency): Split[] {
  const sizes = parts.slice(1).map(({ text }) => typedAmount(text, currency));
  const rest = sizes.reduce((left, size) => left - size, Math.abs(whole));
  if (rest < 0)
    throw new RangeError(`The parts come to ${formatMoney(-rest, currency)} more than the whole.`);
  return parts.map(({ categoryId, note }, at) => ({
    categoryId,
    note,
    amount: (whole < 0 ? -1 : 1) * ([rest, ...sizes][at] ?? 0) || 0,
  }));
}

interface Props {
  parts: SplitDraft[];
  wholeText: string;
  currency: Currency;
  categories: Category[];
  onChange: (parts: SplitDraft[]) => void;
}

function restOf({ parts, wholeText, currency }: Props): string {
  try {
    const typed = parts.slice(1).map(({ text }) => typedAmount(text || '0', currency));
    return formatMoney(
      typed.reduce((left, size) => left - size, Math.abs(typedAmount(wholeText, currency))),
      currency,
    );
  } catch (error) {
    if (error instanceof RangeError) return 'The rest';
    throw error;
  }
}

export function SplitFields(props: Props): ReactNode {
  const { parts, currency, categories, onChange } = props;
  const edit = (key: string, patch: Partial<SplitDraft>): void =>
    onChange(parts.map((part) => (part.key === key ? { ...part, ...patch } : part)));
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="font-medium text-[13px]">Split between</legend>
      {parts.map(({ key, text, categoryId }, at) => (
        <div key={key} className="grid grid-cols-[1fr_6rem_1.75rem] items-start gap-1.5">
          <CategorySelect
            label={`Category of part ${at + 1}`}
            hideLabel
            categories={categories}
            value={categoryId}
            onChange={(id) => edit(key, { categoryId: id })}
          />
          {at === 0 ? (
            <output aria-label="Amount of part 1" className="col-span-2 px-2.5 py-2 tabular-nums">
              {restOf(props)}
            </output>
          ) : (
            <>
              <AmountField
                label={`Amount of part ${at + 1}`}
                hideLabel
                currency={currency}
                value={text}
                onChange={(text) => edit(key, { text })}
              />
              <IconButton
                small
                label={`Remove part ${at + 1}`}
                icon={X}
                className="mt-1"
                onClick={() => onChange(parts.filter((part) => part.key !== key))}
              />
            </>
          )}
        </div>
      ))}
      <Button tone="quiet" small icon={Plus} onClick={() => onChange([...parts, newPart()])}>
        Add a part
      </Button>
    </fieldset>
  );
}
