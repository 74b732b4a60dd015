import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { AmountField } from '@/components/ui/AmountField';
import { Button } from '@/components/ui/Button';
import { Chart } from '@/components/ui/charts/Chart';
import { Select, TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { DateField, Pair, useFields } from '@/components/ui/form';
import { Footnote } from '@/components/ui/layout';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { dayName, shortDay } from '@/components/ui/words';
import { localDate } from '@/lib/finance/dates';
import { formatMoney, toDecimal } from '@/lib/finance/money';
import { amountText, typedAmount } from '@/lib/finance/typed-amount';
import { decideSeries, deleteRecurring, saveRecurring } from '@/lib/recurring/decisions';
import { CADENCES } from '@/lib/recurring/schedule';
import type { Series } from '@/lib/recurring/series';
import type { Account } from '@/lib/store/records/account';
import { BY_USER } from '@/lib/store/records/activity';
import { cadenceSchema } from '@/lib/store/records/recurring';

const MOST_CHARTED = 12;

function History({ series }: { series: Series }): ReactNode {
  const { payments, currency, account, priceRise, status, dueDate, schedule } = series;
  if (payments.length === 0) return <Footnote>No payment has been found in {account.name} yet.</Footnote>;
  const label = CADENCES[schedule.cadence].perYear >= 12 ? shortDay : dayName;
  const points = payments
    .slice(-MOST_CHARTED)
    .map(({ date, amount }) => ({ label: label(date), values: [toDecimal(Math.abs(amount), currency)] }));
  return (
    <Card>
      <Chart
        kind="bar"
        title="Past payments"
        currency={currency}
        series={['Amount']}
        points={points}
        height={110}
      />
      <Footnote>
        {formatMoney(Math.abs(series.yearly), currency)} a year in {account.name}.{' '}
        {priceRise && `Up from ${formatMoney(priceRise.from, currency)} on ${dayName(priceRise.date)}. `}
        {status === 'missed' && `The one due on ${dayName(dueDate)} is not in the statement.`}
        {status === 'unseen' && `No statement covers the one due on ${dayName(dueDate)} yet.`}
      </Footnote>
    </Card>
  );
}

export function RecurringForm({
  series,
  accounts,
  onClose,
}: {
  series?: Series;
  accounts: Account[];
  onClose: () => void;
}): ReactNode {
  const { db } = usePanel();
  const initial = {
    payee: series?.payee ?? '',
    accountId: series?.account.id ?? accounts[0]?.id ?? '',
    direction: series && series.amount > 0 ? 'in' : 'out',
    amount: series ? amountText(Math.abs(series.amount), series.currency) : '',
    cadence: series?.schedule.cadence ?? 'monthly',
    nextDate: (series?.status === 'active' ? series.dueDate : series?.nextDate) ?? localDate(),
  };
  const [values, field] = useFields(initial);
  const currency = series?.currency ?? accounts.find(({ id }) => id === values.accountId)?.currency ?? '';
  const save = async (): Promise<unknown> => {
    const { direction, amount, ...rest } = values;
    // Left as it was, it goes on following the ledger.
    if (series && series.status !== 'ended' && JSON.stringify(values) === JSON.stringify(initial))
      return decideSeries(db, BY_USER, [series], 'confirmed');
    const input = {
      ...rest,
      amount: Math.abs(typedAmount(amount, currency)) * (direction === 'in' ? 1 : -1),
    };
    return saveRecurring(db, BY_USER, input, series);
  };
  const drop = async (one: Series): Promise<void> => {
    offerUndo(
      db,
      await (one.payments.length > 0
        ? decideSeries(db, BY_USER, [one], 'dismissed')
        : deleteRecurring(db, BY_USER, one.id)),
    );
    onClose();
  };
  return (
    <FormDialog
      title={series?.payee ?? 'Add a recurring payment'}
      submitLabel={series && series.state !== 'confirmed' ? 'Confirm' : 'Save'}
      onSubmit={save}
      onClose={onClose}
      aside={
        series &&
        series.state !== 'dismissed' && (
          <Button tone="danger" onClick={() => attempt(drop(series))}>
            {series.payments.length > 0 ? 'Dismiss' : 'Delete'}
          </Button>
        )
      }
    >
      {series ? (
        <History series={series} />
      ) : (
        <>
          <TextField
            label="Payee"
            hint="As your bank shows it, so that its payments are found."
            data-autofocus
            {...field('payee')}
          />
          <Select
            label="Account"
            options={accounts.map(({ id, name }) => [id, name])}
            {...field('accountId')}
          />
          <Select
            label="Direction"
            options={[
              ['out', 'Money out'],
              ['in', 'Money in'],
            ]}
            {...field('direction')}
          />
        </>
      )}
      <Pair>
        <AmountField label="Amount" currency={currency} {...field('amount')} />
        <DateField label="Next date" isAhead {...field('nextDate')} />
      </Pair>
      <Select
        label="How often"
        options={cadenceSchema.options.map((one) => [one, CADENCES[one].name])}
        {...field('cadence')}
      />
    </FormDialog>
  );
}
