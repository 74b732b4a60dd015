import { type ReactNode, useDeferredValue, useId, useMemo, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { AmountField } from '@/components/ui/AmountField';
import { Button } from '@/components/ui/Button';
import { Chart } from '@/components/ui/charts/Chart';
import { liveAmount } from '@/components/ui/form';
import { Footnote } from '@/components/ui/layout';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { formatDuration, roundMoney, shortMonth } from '@/components/ui/words';
import { payoffChart } from '@/lib/debts/chart';
import { comparePayoffs, type PayoffChoice, STRATEGY_NAMES } from '@/lib/debts/payoff';
import { setPayoffPlan } from '@/lib/debts/terms';
import type { Payoff } from '@/lib/finance/calculators/debt-payoff';
import { monthsAfter } from '@/lib/finance/calculators/months';
import type { CalendarDate } from '@/lib/finance/dates';
import type { Currency } from '@/lib/finance/money';
import { amountText } from '@/lib/finance/typed-amount';
import { BY_USER } from '@/lib/store/records/activity';

const STRATEGIES = [
  ['avalanche', 'Highest rate first'],
  ['snowball', 'Smallest debt first'],
] as const;

function Saving({
  plan,
  baseline,
  currency,
}: {
  plan: Payoff;
  baseline: Payoff;
  currency: Currency;
}): ReactNode {
  if (!plan.ends)
    return (
      <Notice tone="warn" title="These payments never clear the debt">
        Try a larger extra payment.
      </Notice>
    );
  if (!baseline.ends || baseline.months + baseline.totalInterest === plan.months + plan.totalInterest)
    return null;
  const sooner = baseline.months - plan.months;
  return (
    <p className="rounded-xl bg-accent-soft px-3 py-2 text-[13px]">
      Saves{' '}
      <strong className="font-semibold">
        {roundMoney(baseline.totalInterest - plan.totalInterest, currency)}
      </strong>{' '}
      of interest
      {sooner > 0 && (
        <>
          {' '}
          and <strong className="font-semibold">{formatDuration(sooner)}</strong>
        </>
      )}{' '}
      against paying as you do now.
    </p>
  );
}

interface Props {
  choice: PayoffChoice;
  today: CalendarDate;
  isOneOfSeveral: boolean;
  /** The debts that lack a balance or terms. */
  leftOut: string[];
}

export function PayoffCard({ choice, today, isOneOfSeveral, leftOut }: Props): ReactNode {
  const { db } = usePanel();
  const group = useId();
  const { currency, debts } = choice;
  // What is being tried out. The rest follows the saved plan, which Undo or Claude may change.
  const [tried, setTried] = useState<{ text?: string; strategy?: PayoffChoice['strategy'] }>({});
  const { text = choice.extra ? amountText(choice.extra, currency) : '', strategy = choice.strategy } = tried;
  const { amount, problem } = liveAmount(text, currency);
  const extra = useDeferredValue(amount);
  const payoffs = useMemo(() => comparePayoffs(debts, extra), [debts, extra]);
  const plan = payoffs[strategy];
  const month = (months: number): string => shortMonth(monthsAfter(today, months));
  const isChanged = !problem && (amount !== choice.extra || strategy !== choice.strategy);
  const save = async (): Promise<void> => {
    await setPayoffPlan(db, BY_USER, currency, { strategy, extra: amount });
    setTried({});
  };
  return (
    <Card
      title={isOneOfSeveral ? `Payoff plan in ${currency}` : 'Payoff plan'}
      action={
        isChanged && (
          <Button small tone="primary" className="-my-1" onClick={() => attempt(save())}>
            Save plan
          </Button>
        )
      }
    >
      <AmountField
        label="Extra each month"
        hint={problem}
        currency={currency}
        value={text}
        onChange={(typed) => setTried({ ...tried, text: typed })}
      />
      <fieldset aria-label="Strategy" className="grid grid-cols-2 gap-2">
        {STRATEGIES.map(([id, about]) => {
          const payoff = payoffs[id];
          return (
            <label
              key={id}
              className="cursor-pointer rounded-xl border p-2.5 text-muted text-xs has-checked:border-accent"
            >
              <span className="flex items-center justify-between font-medium text-[13px] text-ink">
                {STRATEGY_NAMES[id]}
                <input
                  type="radio"
                  name={group}
                  className="accent-accent"
                  checked={strategy === id}
                  onChange={() => setTried({ ...tried, strategy: id })}
                />
              </span>{' '}
              {about}{' '}
              <span className="mt-1.5 block font-display font-medium text-ink text-lg">
                {payoff.ends ? month(payoff.months) : 'Never'}
              </span>{' '}
              {payoff.ends && `${roundMoney(payoff.totalInterest, currency)} interest`}
            </label>
          );
        })}
      </fieldset>
      {leftOut.length > 0 && (
        <Notice>Left out until its balance, rate and payment are known: {leftOut.join(', ')}.</Notice>
      )}
      <Saving plan={plan} baseline={payoffs.minimums} currency={currency} />
      {plan.ends && (
        <>
          <Chart {...payoffChart(payoffs, currency, today)} dashedFrom={2} />
          <ol aria-label="When each debt is cleared" className="divide-y text-[13px]">
            {[...plan.debts.toSorted((a, b) => a.months - b.months).entries()].map(
              ([at, { name, months }]) => (
                <li key={at} className="flex items-center gap-2 py-1.5">
                  <span className="grid size-5 shrink-0 place-items-center rounded-full bg-sunken text-muted text-xs">
                    {at + 1}
                  </span>
                  <span className="flex-1 truncate">{name}</span>{' '}
                  <span className="text-muted tabular-nums">{month(months)}</span>
                </li>
              ),
            )}
          </ol>
        </>
      )}
      <Footnote>
        Each freed payment rolls into the next debt. Assumes fixed rates and no new borrowing.
      </Footnote>
    </Card>
  );
}
