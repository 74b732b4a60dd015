import { CircleCheck, CircleDashed, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useQuery } from '@/components/app/context';
import { CurrencySelect } from '@/components/money/accounts/CurrencySelect';
import { KindSelect } from '@/components/money/accounts/KindSelect';
import { DataTable } from '@/components/ui/DataTable';
import { Select, Switch, TextField } from '@/components/ui/Field';
import { plural } from '@/components/ui/format';
import { Card } from '@/components/ui/Screen';
import { formatPeriod } from '@/components/ui/words';
import { formatDate } from '@/lib/finance/dates';
import { formatMoney, roundToMinor } from '@/lib/finance/money';
import { listAccounts } from '@/lib/ledger/accounts';
import type { PartChoice } from '@/lib/ledger/import/plan';
import type { PartPreview } from '@/lib/ledger/import/summary';
import { PreviewRows } from './PreviewRows';

interface Props {
  part: PartPreview;
  categoryNames: Record<string, string>;
  /** Of the account, while it is a new one. */
  name: string;
  choice: PartChoice;
  onName: (name: string) => void;
  onChoice: (choice: PartChoice) => void;
}

function AccountChoice({ part, name, onName, onChoice }: Props): ReactNode {
  const { account, suggested, isNewAccount, isCurrencyStated } = part;
  const stored = useQuery(listAccounts)?.filter(
    ({ currency }) => !isCurrencyStated || currency === account.currency,
  );
  const { kind, currency } = account;
  if (!stored) return null;
  const isStored = stored.some(({ id }) => id === account.id);
  if (!isNewAccount && !isStored) return <p className="font-medium">Also into {account.name}</p>;
  return (
    <div className="space-y-2">
      {stored.length > 0 && (
        <Select
          label="Into account"
          value={isNewAccount ? '' : account.id}
          options={[...stored.map((one) => [one.id, one.name] as const), ['', 'A new account']]}
          onChange={(accountId) => onChoice({ into: accountId ? { accountId } : suggested })}
        />
      )}
      {isNewAccount && (
        <>
          <TextField label="New account’s name" value={name} onChange={onName} />
          <div className={`grid gap-2 ${isCurrencyStated ? '' : 'grid-cols-[1fr_6rem]'}`}>
            <KindSelect
              value={kind}
              onChange={(next) => onChoice({ into: { name: account.name, kind: next, currency } })}
            />
            {!isCurrencyStated && (
              <CurrencySelect
                value={currency}
                onChange={(next) => onChoice({ into: { name: account.name, kind, currency: next } })}
              />
            )}
          </div>
        </>
      )}
    </div>
  );
}

const CHECKS = {
  matches: { icon: CircleCheck, colour: 'text-accent' },
  mismatch: { icon: TriangleAlert, colour: 'text-warn' },
  unchecked: { icon: CircleDashed, colour: 'text-muted' },
};

function BalanceCheck({
  check,
  opening,
  closing,
  moneyIn,
  moneyOut,
  account: { currency },
}: PartPreview): ReactNode {
  const { icon: Icon, colour } = CHECKS[check.status];
  const figures = [
    ['Opening balance', opening],
    ['Money in', moneyIn],
    ['Money out', -moneyOut],
    ['Closing balance', closing],
  ] as const;
  const verdict = {
    matches: 'The balances add up.',
    mismatch: `The balances are off by ${formatMoney(Math.abs(roundToMinor(check.difference ?? '0', currency)), currency)}.`,
    unchecked: 'Not checked, as it lacks an opening or closing balance.',
  }[check.status];
  return (
    <div className="space-y-1.5 rounded-xl bg-sunken p-2.5 text-[13px]">
      <dl className="space-y-0.5">
        {figures.map(
          ([label, minor]) =>
            minor !== null && (
              <div key={label} className="flex justify-between gap-2">
                <dt className="text-muted">{label}</dt>
                <dd className="tabular-nums">{formatMoney(minor, currency)}</dd>
              </div>
            ),
        )}
      </dl>
      <p className={`flex gap-1.5 font-medium ${colour}`}>
        <Icon className="mt-px" />
        {verdict}
      </p>
    </div>
  );
}

function Lookalikes({ part: { lookalikes }, choice, onChoice }: Props): ReactNode {
  if (lookalikes.count === 0) return null;
  const pairs = new Set(lookalikes.examples.map(([inFile, inLedger]) => `“${inFile}” and “${inLedger}”`));
  return (
    <div className="rounded-xl bg-warn-soft p-2.5">
      <Switch
        label={`Treat ${plural(lookalikes.count, 'lookalike')} as already there`}
        hint={`The same amount as in your ledger, on or near the same day, under another name: ${[...pairs].join('; ')}.`}
        checked={choice.joinLookalikes ?? false}
        onChange={(joinLookalikes) => onChoice({ ...choice, joinLookalikes })}
      />
    </div>
  );
}

export function PartCard(props: Props): ReactNode {
  const { part, categoryNames, choice, onChoice } = props;
  const { period, rows, holdings, account } = part;
  const held = holdings?.positions ?? [];
  const total = held.reduce((sum, { value }) => sum + value, 0);
  return (
    <Card>
      <AccountChoice {...props} />
      {(period || rows > 0) && (
        <>
          <p className="flex flex-wrap justify-between gap-x-2 text-[13px]">
            <span className="font-medium">{period && formatPeriod(period)}</span>{' '}
            <span className="text-muted">{plural(rows, 'row')}</span>
          </p>
          <BalanceCheck {...part} />
          <Lookalikes {...props} />
          <PreviewRows
            part={part}
            categoryNames={categoryNames}
            onAddAnyway={(at) => onChoice({ ...choice, addAnyway: [...(choice.addAnyway ?? []), at] })}
          />
        </>
      )}
      {holdings && (
        <>
          <p className="text-[13px]">
            {plural(held.length, 'holding')} worth {formatMoney(total, account.currency)}. This replaces the
            account’s holdings as of {formatDate(holdings.date)}.
          </p>
          <DataTable
            columns={['Holding', 'Value']}
            rows={held.map(({ name, value }) => [name, formatMoney(value, account.currency)])}
          />
        </>
      )}
    </Card>
  );
}
