import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { AmountField } from '@/components/ui/AmountField';
import { Button } from '@/components/ui/Button';
import { Select, Switch, TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { DateField, Pair, readAmount, readNumber, useFields } from '@/components/ui/form';
import { attempt } from '@/components/ui/toasts';
import { localDate } from '@/lib/finance/dates';
import type { Minor } from '@/lib/finance/money';
import { amountText, decimalText } from '@/lib/finance/typed-amount';
import { CLASS_NAMES, guessSecurity } from '@/lib/investments/classes';
import { type HoldingInput, removeHolding, saveHolding } from '@/lib/investments/holdings';
import type { Holding, Portfolio } from '@/lib/investments/portfolio';
import { BY_USER } from '@/lib/store/records/activity';
import { type AssetClass, assetClassSchema } from '@/lib/store/records/investment';
import { CurrencySelect } from '../accounts/CurrencySelect';

interface Props {
  portfolio: Portfolio;
  holding?: Holding;
  accountId?: string;
  onClose: () => void;
}

const CLASS_OPTIONS = assetClassSchema.options.map((one) => [one, CLASS_NAMES[one]] as const);

export function HoldingForm({ portfolio, holding, accountId, onClose }: Props): ReactNode {
  const { db } = usePanel();
  const accounts = portfolio.accounts.map(({ account }) => account);
  const shown = (amount?: Minor): string =>
    holding && amount !== undefined ? amountText(amount, holding.account.currency) : '';
  const initial = {
    accountId: holding?.account.id ?? accountId ?? accounts[0]?.id ?? '',
    accountName: '',
    currency: portfolio.currency,
    name: holding?.name ?? '',
    symbol: holding?.symbol ?? '',
    quantity: decimalText(holding?.quantity ?? ''),
    price: decimalText(holding?.price ?? ''),
    value: shown(holding?.value),
    cost: shown(holding?.cost),
    // These three follow the other fields until they are set themselves.
    date: null as string | null,
    assetClass: null as AssetClass | '' | null,
    isFund: null as boolean | null,
  };
  const [values, field] = useFields(initial);
  const { name, symbol, quantity, price, value, cost } = values;
  const account = accounts.find(({ id }) => id === values.accountId);
  const currency = account?.currency ?? values.currency;
  const guess =
    holding ??
    portfolio.holdings.find(({ key }) => key === symbol.trim().toUpperCase()) ??
    guessSecurity({ name, symbol });
  const assetClass = values.assetClass ?? guess.assetClass ?? '';
  const isFund = values.isFund ?? guess.isFund;
  const date =
    values.date ??
    (holding && price === initial.price && value === initial.value ? holding.pricedAt : localDate());
  const hasPrice = price.trim() !== '';
  const save = async (): Promise<void> => {
    const input: HoldingInput = {
      name: name.trim() || symbol.trim(),
      symbol: symbol.trim() || undefined,
      quantity: hasPrice || quantity.trim() ? readNumber('Quantity', quantity) : undefined,
      price: hasPrice ? readNumber('Price', price) : undefined,
      value: !hasPrice && value.trim() ? readAmount('Value', value, currency) : undefined,
      cost: cost.trim() ? readAmount('Total cost', cost, currency) : undefined,
      date,
      security: assetClass ? { assetClass, isFund } : undefined,
    };
    const where = account
      ? { id: account.id }
      : { name: values.accountName, kind: 'investment' as const, currency };
    await saveHolding(db, BY_USER, where, input, holding?.at);
  };
  const remove = async ({ account: { id }, at }: Holding): Promise<void> => {
    offerUndo(db, await removeHolding(db, BY_USER, id, at));
    onClose();
  };
  return (
    <FormDialog
      title={holding?.name ?? 'Add a holding'}
      onSubmit={save}
      onClose={onClose}
      aside={
        holding && (
          <Button tone="danger" onClick={() => attempt(remove(holding))}>
            Remove
          </Button>
        )
      }
    >
      {!holding && accounts.length > 0 && (
        <Select
          label="Account"
          options={[...accounts.map((one) => [one.id, one.name] as const), ['', 'A new account']]}
          {...field('accountId')}
        />
      )}
      <div className="grid grid-cols-[1fr_6rem] gap-x-2 gap-y-3">
        {!account && (
          <>
            <TextField label="New account" placeholder="Brokerage" data-autofocus {...field('accountName')} />
            <CurrencySelect {...field('currency')} />
          </>
        )}
        <TextField label="Name" data-autofocus={holding ? undefined : true} {...field('name')} />
        <TextField label="Symbol" {...field('symbol')} />
      </div>
      <Pair>
        <TextField label="Quantity" inputMode="decimal" {...field('quantity')} />
        <TextField label="Price" inputMode="decimal" {...field('price')} />
      </Pair>
      {!hasPrice && (
        <AmountField
          label="Value"
          hint="If you have no price for it."
          currency={currency}
          {...field('value')}
        />
      )}
      <Pair>
        <AmountField label="Total cost" hint="Optional" currency={currency} {...field('cost')} />
        <DateField label="Priced on" value={date} onChange={field('date').onChange} />
      </Pair>
      <Select<AssetClass | ''>
        label="Class"
        value={assetClass}
        options={guess.assetClass ? CLASS_OPTIONS : [['', 'Not chosen'], ...CLASS_OPTIONS]}
        onChange={field('assetClass').onChange}
      />
      {assetClass && (
        <Switch
          label="A fund"
          hint="It spreads its risk over many holdings."
          checked={isFund}
          onChange={field('isFund').onChange}
        />
      )}
    </FormDialog>
  );
}
