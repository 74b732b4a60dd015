import { History, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button, IconButton } from '@/components/ui/Button';
import { Chart } from '@/components/ui/charts/Chart';
import { DataTable } from '@/components/ui/DataTable';
import { Dialog } from '@/components/ui/Dialog';
import { Fold } from '@/components/ui/Fold';
import { FormDialog } from '@/components/ui/FormDialog';
import { attempt } from '@/components/ui/toasts';
import { dayName, formatPeriod } from '@/components/ui/words';
import { addDays, formatDate } from '@/lib/finance/dates';
import { formatMoney, toDecimal } from '@/lib/finance/money';
import { worthHistory } from '@/lib/investments/valuation';
import { ACCOUNT_KINDS, deleteAccount, deleteBalance, isDebt } from '@/lib/ledger/accounts';
import { latestHoldings, listBalances, type Standing } from '@/lib/ledger/balances';
import { readCoverage } from '@/lib/ledger/coverage';
import type { Account } from '@/lib/store/records/account';
import { BY_USER } from '@/lib/store/records/activity';
import { RowsDialog } from '../RowsDialog';
import { AccountForm, BalanceForm } from './AccountForm';

const WEEKS_CHARTED = 52;
const MOST_STATED = 24;
const STATED_BY = { user: 'You', statement: 'Statement', page: 'Page' };

function Trend({ account, to }: { account: Account; to: string }): ReactNode {
  const sign = isDebt(account.kind) ? -1 : 1;
  const points = useQuery(
    async (db) => {
      const dates = Array.from({ length: WEEKS_CHARTED + 1 }, (_, at) =>
        addDays(to, 7 * (at - WEEKS_CHARTED)),
      );
      return (await worthHistory(db, account, dates)).flatMap((standing, at) =>
        standing
          ? [
              {
                label: dayName(dates[at] ?? to),
                values: [toDecimal(sign * standing.amount, account.currency)],
              },
            ]
          : [],
      );
    },
    [account.id, account.kind, to],
  );
  if (!points || points.length < 2) return null;
  return (
    <Chart
      kind="area"
      title="Balance by week"
      height={140}
      currency={account.currency}
      series={[sign < 0 ? 'Owed' : 'Balance']}
      points={points}
    />
  );
}

function Facts({ account: { id, currency } }: { account: Account }): ReactNode {
  const { db } = usePanel();
  const stated = useQuery((db) => listBalances(db, id), [id]);
  const periods = useQuery(readCoverage)?.find(({ account }) => account.id === id)?.periods;
  const held = useQuery((db) => latestHoldings(db))?.find(({ accountId }) => accountId === id);
  return (
    <>
      {!!periods?.length && (
        <p className="text-muted text-xs">Statements cover {periods.map(formatPeriod).join('; ')}.</p>
      )}
      {held && (
        <DataTable
          columns={[`Held on ${formatDate(held.date)}`, 'Value']}
          rows={held.positions.map(({ name, value }) => [name, formatMoney(value, currency)])}
        />
      )}
      {!!stated?.length && (
        <Fold icon={History} label="Stated balances">
          {stated
            .slice(-MOST_STATED)
            .reverse()
            .map(({ id: balanceId, date, amount, source }) => (
              <div key={balanceId} className="flex items-center gap-1">
                <span className="flex-1">
                  {formatDate(date)} <span className="block text-muted text-xs">{STATED_BY[source]}</span>
                </span>
                <span className="tabular-nums">{formatMoney(amount, currency)}</span>
                <IconButton
                  small
                  label={`Delete the balance of ${formatDate(date)}`}
                  icon={Trash2}
                  onClick={() =>
                    attempt(deleteBalance(db, BY_USER, balanceId).then((entry) => offerUndo(db, entry)))
                  }
                />
              </div>
            ))}
        </Fold>
      )}
    </>
  );
}

export function AccountDialog({
  account,
  standing,
  onClose,
}: {
  account: Account;
  standing: Standing | null;
  onClose: () => void;
}): ReactNode {
  const { db } = usePanel();
  const [dialog, setDialog] = useState<'edit' | 'balance' | 'rows' | 'delete' | null>(null);
  const close = (): void => setDialog(null);
  const { id, name, kind, currency, ending } = account;
  const footer = (
    <>
      <div className="-ml-2 mr-auto flex items-center">
        <IconButton label="Delete" icon={Trash2} onClick={() => setDialog('delete')} />
        <IconButton label="Edit" icon={Pencil} onClick={() => setDialog('edit')} />
      </div>
      <Button tone="primary" onClick={() => setDialog('rows')}>
        See transactions
      </Button>
    </>
  );
  return (
    <Dialog title={name} onClose={onClose} footer={footer}>
      <div className="flex flex-wrap items-end justify-between gap-2">
        <div>
          <p className="text-muted text-xs">
            {[ACCOUNT_KINDS[kind], ending && `••${ending}`, standing && formatDate(standing.asOf)]
              .filter(Boolean)
              .join(' · ')}
          </p>
          <p className="font-display font-medium text-2xl tabular-nums">
            {standing ? formatMoney(standing.amount, currency) : 'No balance yet'}
          </p>
        </div>
        <Button small onClick={() => setDialog('balance')}>
          Update balance
        </Button>
      </div>
      {standing ? (
        <Trend account={account} to={standing.asOf} />
      ) : (
        <p className="text-[13px] text-muted">
          No statement has given one. Enter it once, and the transactions carry it forward.
        </p>
      )}
      <Facts account={account} />
      {dialog === 'edit' && <AccountForm account={account} onClose={close} />}
      {dialog === 'balance' && <BalanceForm account={account} onClose={close} />}
      {dialog === 'rows' && <RowsDialog title={name} filter={{ accountIds: [id] }} onClose={close} />}
      {dialog === 'delete' && (
        <FormDialog
          title={`Delete ${name}?`}
          submitLabel="Delete account"
          isDestructive
          onClose={close}
          onSubmit={async () => offerUndo(db, await deleteAccount(db, BY_USER, id))}
        >
          <p>
            Its transactions, balances and holdings go with it, and you have 30 seconds to undo that. To keep
            its history, edit it and mark it closed.
          </p>
        </FormDialog>
      )}
    </Dialog>
  );
}
