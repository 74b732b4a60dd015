import { Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { UndoButton } from '@/components/app/undo';
import { AccountForm } from '@/components/money/accounts/AccountForm';
import { Button } from '@/components/ui/Button';
import { Select } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { useSubmit } from '@/components/ui/useSubmit';
import { formatDate } from '@/lib/finance/dates';
import { formatMoney, roundToMinor } from '@/lib/finance/money';
import { isDebt, listAccounts, setBalance } from '@/lib/ledger/accounts';
import type { PageBalance } from '@/lib/ledger/import/page-balances';
import type { Account } from '@/lib/store/records/account';
import { BY_USER } from '@/lib/store/records/activity';

const SIDES = [
  ['owed', 'I owe this'],
  ['credit', 'I am in credit'],
] as const;

function likelyAccount({ heading, label }: PageBalance, accounts: Account[]): Account | undefined {
  const text = `${heading ?? ''} ${label}`.toLowerCase();
  return (
    accounts.find(({ ending }) => ending && text.includes(ending)) ??
    accounts.find(({ name }) => text.includes(name.toLowerCase()))
  );
}

function Offer({
  balance,
  accounts,
  date,
}: {
  balance: PageBalance;
  accounts: Account[];
  date: string;
}): ReactNode {
  const { db } = usePanel();
  const { heading, label, shown, size, sign, currency } = balance;
  const fitting = accounts.filter((one) => !one.closed && (!currency || one.currency === currency));
  const [picked, setPicked] = useState<string>();
  const [side, setSide] = useState<'owed' | 'credit'>(sign === 'credit' ? 'credit' : 'owed');
  const [entryId, setEntryId] = useState('');
  const entry = useQuery((db) => db.activity.get(entryId), [entryId]);
  const account =
    picked === undefined ? likelyAccount(balance, fitting) : fitting.find(({ id }) => id === picked);
  const isNegative = account && isDebt(account.kind) ? side === 'owed' : sign === 'minus';
  const amount = account ? roundToMinor(isNegative ? `-${size}` : size, account.currency) : 0;
  const { submit, busy, error } = useSubmit(
    async () =>
      account && setEntryId((await setBalance(db, BY_USER, account.id, { date, amount }, 'page'))?.id ?? ''),
  );
  const name = [heading, label].filter(Boolean).join(' · ');
  return (
    <div className="space-y-1.5 text-[13px]">
      <p className="flex justify-between gap-2">
        <span className="text-muted">{name}</span>{' '}
        <span className="shrink-0 font-medium tabular-nums">{shown}</span>
      </p>
      {entry && !entry.undoneAt && account ? (
        <p role="status" className="flex items-center gap-1.5">
          <Check className="text-accent" />
          <span className="flex-1">
            {account.name} is now {formatMoney(amount, account.currency)}.
          </span>
          <UndoButton entry={entry} />
        </p>
      ) : (
        <div className="flex flex-wrap gap-2">
          {/* Banks disagree on what a minus on a card means. */}
          {account && isDebt(account.kind) && sign === 'minus' && (
            <Select
              label={`Meaning of ${shown}`}
              hideLabel
              className="w-full"
              value={side}
              options={SIDES}
              onChange={setSide}
            />
          )}
          <Select
            label={`Account for ${name}`}
            hideLabel
            className="flex-1"
            value={account?.id ?? ''}
            options={[['', 'Choose an account'], ...fitting.map((one) => [one.id, one.name] as const)]}
            onChange={setPicked}
          />
          <Button disabled={!account} busy={busy} aria-label={`Update from ${name}`} onClick={submit}>
            Update
          </Button>
        </div>
      )}
      {error && <Notice tone="danger">{error}</Notice>}
    </div>
  );
}

export function PageBalances({ balances, date }: { balances: PageBalance[]; date: string }): ReactNode {
  const accounts = useQuery(listAccounts) ?? [];
  const [adding, setAdding] = useState(false);
  return (
    <Card title={`Balances on ${formatDate(date)}`}>
      {[...balances.entries()].map(([at, balance]) => (
        <Offer key={at} {...{ balance, accounts, date }} />
      ))}
      <Button tone="quiet" small className="-ml-2.5" onClick={() => setAdding(true)}>
        Add an account
      </Button>
      {adding && <AccountForm onClose={() => setAdding(false)} />}
    </Card>
  );
}
