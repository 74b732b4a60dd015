import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { AmountField } from '@/components/ui/AmountField';
import { IconButton } from '@/components/ui/Button';
import { Select, TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { readNumber } from '@/components/ui/form';
import { formatMoment } from '@/components/ui/format';
import { attempt } from '@/components/ui/toasts';
import { toDecimal } from '@/lib/finance/money';
import { amountText, decimalText, typedAmount } from '@/lib/finance/typed-amount';
import type { GoalState } from '@/lib/goals/state';
import { formatValue, historyOf, latestValue, plainValue } from '@/lib/goals/values';
import type { Metric } from '@/lib/store/records/goal';
import { SourceLink } from './parts';
import { Addition, ValueText } from './traced';
import { useEdit } from './useEdit';

interface InputProps {
  metric: Metric;
  currency: string;
  value: string;
  onChange: (text: string) => void;
}

const isNumeric = (type: Metric['type']): boolean => type === 'percent' || type === 'number';

function ValueInput({ metric: { type }, currency, value, onChange }: InputProps): ReactNode {
  if (type === 'currency')
    return <AmountField label="Value" data-autofocus {...{ currency, value, onChange }} />;
  if (type === 'boolean') {
    const options = [
      ['true', 'Yes'],
      ['false', 'No'],
    ] as const;
    return <Select<string> label="Value" {...{ value, options, onChange }} />;
  }
  return (
    <TextField
      label="Value"
      data-autofocus
      type={type === 'date' ? 'date' : 'text'}
      inputMode={isNumeric(type) ? 'decimal' : undefined}
      hint={type === 'percent' ? 'In percent' : undefined}
      value={value}
      onChange={onChange}
    />
  );
}

/** A metric's value to edit by hand, above every value that it has had. */
export function ValueDialog({
  goal,
  values,
  metric,
  onClose,
}: GoalState & { metric: Metric; onClose: () => void }): ReactNode {
  const { currency } = goal;
  const edit = useEdit(goal.id);
  const [text, setText] = useState(() => {
    const latest = latestValue(values, metric);
    if (!latest) return metric.type === 'boolean' ? 'true' : '';
    if (typeof latest.value === 'number') return amountText(latest.value, currency);
    const plain = plainValue(latest, currency);
    return isNumeric(metric.type) ? decimalText(plain) : plain;
  });
  const save = (): Promise<void> => {
    const plain = isNumeric(metric.type) ? readNumber('Value', text) : text;
    const value = metric.type === 'currency' ? toDecimal(typedAmount(text, currency), currency) : plain;
    return edit({ values: [{ metricId: metric.id, value }] });
  };
  const history = historyOf(values, metric.id).reverse();
  return (
    <FormDialog title={metric.name} onSubmit={save} onClose={onClose}>
      {metric.description && <p className="text-[13px] text-muted">{metric.description}</p>}
      <ValueInput metric={metric} currency={currency} value={text} onChange={setText} />
      {history.length > 0 && (
        <ul aria-label="Earlier values" className="divide-y rounded-xl border bg-surface">
          {history.map((value) => (
            <li key={value.id} className="flex items-center gap-2 py-1.5 pr-1 pl-3">
              <div className="min-w-0 flex-1">
                <p className="font-medium text-[13px] tabular-nums">
                  <ValueText value={value} currency={currency} />
                </p>
                <Addition value={value} currency={currency} />
                <p className="flex text-muted text-xs">
                  {value.source ? (
                    <SourceLink source={value.source} />
                  ) : value.author === 'user' ? (
                    'Entered by you'
                  ) : (
                    'Set by Claude'
                  )}
                </p>
              </div>
              <time className="shrink-0 text-muted text-xs">{formatMoment(value.asOf)}</time>
              <IconButton
                small
                label={`Remove ${formatValue(value, currency)}`}
                icon={X}
                onClick={() => attempt(edit({ removeValueId: value.id }, 'Removed a value'))}
              />
            </li>
          ))}
        </ul>
      )}
    </FormDialog>
  );
}
