import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { AmountField } from '@/components/ui/AmountField';
import { Switch, TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { calendarDateSchema, localDate } from '@/lib/finance/dates';
import { typedAmount } from '@/lib/finance/typed-amount';
import { type AccountInput, addAccount, isDebt, setBalance, updateAccount } from '@/lib/ledger/accounts';
import { InputError } from '@/lib/store/input-error';
import type { Account, AccountKind } from '@/lib/store/records/account';
import { BY_USER } from '@/lib/store/records/activity';
import { CurrencySelect } from './CurrencySelect';
import { KindSelect } from './KindSelect';

function balanceLabel(kind: AccountKind): string {
  if (isDebt(kind)) return 'Amount owed';
  return kind === 'asset' || kind === 'investment' ? 'Total value' : 'Balance';
}

/** What is owed is typed without a sign. */
function typedBalance(text: string, { kind, currency }: AccountInput): number {
  return (isDebt(kind) ? -1 : 1) * typedAmount(text, currency) || 0;
}

interface AccountFormProps {
  account?: Account;
  /** What a new one starts as. */
  kind?: AccountKind;
  onClose: () => void;
}

export function AccountForm({ account, kind: firstKind = 'checking', onClose }: AccountFormProps): ReactNode {
  const { db, settings } = usePanel();
  const [name, setName] = useState(account?.name ?? '');
  const [kind, setKind] = useState(account?.kind ?? firstKind);
  const [currency, setCurrency] = useState(account?.currency ?? settings.currency);
  const [closed, setClosed] = useState(account?.closed ?? false);
  const [balance, setBalanceText] = useState('');
  const input = { name, kind, currency };
  const save = async (): Promise<unknown> =>
    account
      ? updateAccount(db, BY_USER, account.id, { ...input, closed })
      : addAccount(
          db,
          BY_USER,
          input,
          balance.trim() ? { date: localDate(), amount: typedBalance(balance, input) } : undefined,
        );
  return (
    <FormDialog title={account ? 'Edit account' : 'Add an account'} onSubmit={save} onClose={onClose}>
      <TextField label="Name" data-autofocus value={name} onChange={setName} />
      <div className="grid grid-cols-[1fr_6rem] gap-2">
        <KindSelect value={kind} onChange={setKind} />
        <CurrencySelect value={currency} onChange={setCurrency} />
      </div>
      {account ? (
        <Switch
          label="Closed"
          hint="Its history stays, and no more statements are expected."
          checked={closed}
          onChange={setClosed}
        />
      ) : (
        <AmountField
          label={`${balanceLabel(kind)} today`}
          currency={currency}
          value={balance}
          onChange={setBalanceText}
        />
      )}
    </FormDialog>
  );
}

export function BalanceForm({ account, onClose }: { account: Account; onClose: () => void }): ReactNode {
  const { db } = usePanel();
  const [text, setText] = useState('');
  const [date, setDate] = useState(localDate());
  const save = async (): Promise<void> => {
    if (!calendarDateSchema.safeParse(date).success) throw new InputError('Choose a date.');
    offerUndo(db, await setBalance(db, BY_USER, account.id, { date, amount: typedBalance(text, account) }));
  };
  return (
    <FormDialog title={`Update ${account.name}`} onSubmit={save} onClose={onClose}>
      <div className="grid grid-cols-2 gap-2">
        <AmountField
          label={balanceLabel(account.kind)}
          data-autofocus
          currency={account.currency}
          value={text}
          onChange={setText}
        />
        <TextField label="As of" type="date" value={date} onChange={setDate} />
      </div>
    </FormDialog>
  );
}
