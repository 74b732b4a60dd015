import { Plus, X } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { usePanel } from '@/components/app/context';
import { Answer, CalculationCard } from '@/components/figures/CalculationCard';
import { AmountField } from '@/components/ui/AmountField';
import { Button, IconButton } from '@/components/ui/Button';
import { Select, TextField } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import {
  type Calculator,
  type Field,
  type Fields,
  MOST_DEBTS,
  type Values,
} from '@/lib/finance/calculators/reports/calculator';
import { decimalText } from '@/lib/finance/typed-amount';
import { blankDebt, type Draft, outcomeOf } from './draft';

interface ControlProps {
  field: Field;
  currency: string;
  value: string;
  onChange: (value: string) => void;
}

function Control({ field, currency, value, onChange }: ControlProps): ReactNode {
  const { kind, label, hint, choices, fallback } = field;
  if (choices) return <Select {...{ label, hint, value, onChange }} options={Object.entries(choices)} />;
  if (kind === 'money') return <AmountField {...{ label, hint, currency, value, onChange }} />;
  return (
    <TextField
      label={kind === 'percent' ? `${label} (%)` : label}
      hint={hint}
      type={kind === 'date' ? 'date' : 'text'}
      inputMode={kind === 'text' ? undefined : 'decimal'}
      placeholder={fallback && decimalText(fallback)}
      value={value}
      onChange={onChange}
    />
  );
}

function Controls(props: {
  fields: Fields;
  currency: string;
  values: Values;
  onChange: (values: Values) => void;
}): ReactNode {
  const { fields, currency, values, onChange } = props;
  return (
    <div className="grid grid-cols-2 gap-x-2.5 gap-y-2">
      {Object.entries(fields).map(([key, field]) => (
        <Control
          key={key}
          field={field}
          currency={currency}
          value={values[key] ?? ''}
          onChange={(value) => onChange({ ...values, [key]: value })}
        />
      ))}
    </div>
  );
}

interface Props {
  calculator: Calculator;
  draft: Draft;
  onChange: (draft: Draft) => void;
}

/** The answer follows the fields as they are typed. */
export function CalculatorForm({ calculator, draft, onChange }: Props): ReactNode {
  const { settings } = usePanel();
  const { fields, debtFields, currency = settings.currency } = calculator;
  const settled = useDeferredValue(draft);
  const outcome = useMemo(() => outcomeOf(calculator, settled, currency), [calculator, settled, currency]);
  const answer = useMemo(() => {
    if ('calculation' in outcome) return <CalculationCard calculation={outcome.calculation} inForm />;
    if ('problem' in outcome) return <Notice tone="warn">{outcome.problem}</Notice>;
    return <Notice>The answer appears here. Still to fill in: {outcome.missing.join(', ')}.</Notice>;
  }, [outcome]);
  const setDebts = (debts: Draft['debts']): void => onChange({ ...draft, debts });

  return (
    <div className="grid items-start gap-3 md:grid-cols-2 [&_input]:scroll-mt-24">
      <div aria-hidden className="sticky top-0 z-10 -m-3 -mb-2 bg-paper px-3 pt-3 pb-2 md:hidden">
        <div
          className={`min-h-17 content-center rounded-2xl px-3.5 ${'calculation' in outcome ? 'bg-accent-soft' : 'bg-sunken'}`}
        >
          {'calculation' in outcome ? (
            <Answer {...outcome.calculation} />
          ) : (
            <p className="line-clamp-3 text-[13px]">
              {'problem' in outcome ? outcome.problem : 'Fill in the rest to see the answer.'}
            </p>
          )}
        </div>
      </div>
      <Card>
        {debtFields &&
          draft.debts.map(({ key, values }, place) => (
            <fieldset key={key} aria-label={`Debt ${place + 1}`} className="relative min-w-0 border-b pb-3">
              <Controls
                fields={debtFields}
                currency={currency}
                values={values}
                onChange={(next) => setDebts(draft.debts.with(place, { key, values: next }))}
              />
              {draft.debts.length > 1 && (
                <IconButton
                  small
                  label={`Remove debt ${place + 1}`}
                  icon={X}
                  className="absolute -top-1.5 -right-1.5 size-6!"
                  onClick={() => setDebts(draft.debts.toSpliced(place, 1))}
                />
              )}
            </fieldset>
          ))}
        {debtFields && draft.debts.length < MOST_DEBTS && (
          <Button small icon={Plus} onClick={() => setDebts([...draft.debts, blankDebt()])}>
            Add a debt
          </Button>
        )}
        <Controls
          fields={fields}
          currency={currency}
          values={draft.values}
          onChange={(values) => onChange({ ...draft, values })}
        />
      </Card>
      <section aria-label="Answer" className="min-w-0">
        {answer}
      </section>
    </div>
  );
}
