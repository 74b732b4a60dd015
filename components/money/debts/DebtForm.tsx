import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { AmountField } from '@/components/ui/AmountField';
import { Button } from '@/components/ui/Button';
import { Select, Switch, TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { Pair, readAmount, readNumber, useFields } from '@/components/ui/form';
import { dayName } from '@/components/ui/words';
import type { DebtStatus } from '@/lib/debts/debts';
import { saveDebt, type TermsInput } from '@/lib/debts/terms';
import { localDate } from '@/lib/finance/dates';
import type { Currency, Minor } from '@/lib/finance/money';
import { amountText, decimalText } from '@/lib/finance/typed-amount';
import { BY_USER } from '@/lib/store/records/activity';
import { CurrencySelect } from '../accounts/CurrencySelect';

export function DebtForm({
  debt,
  currency: home,
  onClose,
}: {
  debt?: DebtStatus;
  currency: Currency;
  onClose: () => void;
}): ReactNode {
  const { db, go } = usePanel();
  const { account, terms } = debt ?? {};
  const shown = (amount?: Minor | null): string =>
    account && typeof amount === 'number' ? amountText(amount, account.currency) : '';
  const [values, field] = useFields({
    name: '',
    kind: account?.kind ?? 'loan',
    currency: account?.currency ?? home,
    owed: shown(debt?.owed),
    rate: terms && !terms.paidInFull ? decimalText(terms.annualRate) : '',
    payment: shown(terms?.payment || null),
    borrowed: shown(terms?.borrowed),
    paidInFull: terms?.paidInFull ?? false,
  });
  const { name, kind, currency, owed, rate, payment, borrowed } = values;
  const paidInFull = kind === 'card' && values.paidInFull;
  const typedTerms = (): TermsInput | undefined => {
    if (paidInFull)
      return {
        annualRate: terms?.annualRate ?? '0',
        payment: terms?.payment ?? 0,
        borrowed: null,
        paidInFull,
      };
    if (!terms && !`${rate}${payment}${borrowed}`.trim()) return undefined;
    return {
      annualRate: readNumber('Yearly rate', rate),
      payment: readAmount('Monthly payment', payment, currency),
      borrowed: borrowed.trim() ? readAmount('Owed at the start', borrowed, currency) : null,
      paidInFull,
    };
  };
  const save = async (): Promise<void> => {
    // An untouched balance keeps its date, and goes on following the ledger.
    const value =
      debt && owed === shown(debt.owed)
        ? undefined
        : { amount: readAmount('Amount owed', owed, currency), date: localDate() };
    await saveDebt(
      db,
      BY_USER,
      { account: account ? { id: account.id } : { name, kind, currency }, value },
      typedTerms(),
    );
  };
  return (
    <FormDialog
      title={account?.name ?? 'Add a debt'}
      onSubmit={save}
      onClose={onClose}
      aside={
        account && (
          <Button
            tone="quiet"
            aria-label="Open the account"
            onClick={() => go({ section: 'accounts' }, { id: account.id })}
          >
            Account
          </Button>
        )
      }
    >
      {!account && (
        <>
          <TextField label="Name" placeholder="Car loan" data-autofocus {...field('name')} />
          <Pair>
            <Select
              label="Kind"
              options={[
                ['loan', 'Loan'],
                ['card', 'Credit card'],
              ]}
              {...field('kind')}
            />
            <CurrencySelect {...field('currency')} />
          </Pair>
        </>
      )}
      <AmountField
        label="Amount owed"
        hint={debt?.asOf && owed === shown(debt.owed) ? `As of ${dayName(debt.asOf)}` : undefined}
        currency={currency}
        {...field('owed')}
      />
      {kind === 'card' && (
        <Switch
          label="Paid in full each month"
          hint="It costs no interest, and needs no plan."
          checked={paidInFull}
          onChange={field('paidInFull').onChange}
        />
      )}
      {!paidInFull && (
        <>
          <Pair>
            <TextField label="Yearly rate (%)" inputMode="decimal" {...field('rate')} />
            <AmountField
              label="Monthly payment"
              hint={kind === 'loan' ? 'Without tax or insurance' : undefined}
              currency={currency}
              {...field('payment')}
            />
          </Pair>
          <AmountField
            label="Owed at the start"
            hint="Optional. Progress is measured from it."
            currency={currency}
            {...field('borrowed')}
          />
        </>
      )}
    </FormDialog>
  );
}
