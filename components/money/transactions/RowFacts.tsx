import { ArrowLeftRight, Landmark } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button } from '@/components/ui/Button';
import { Fold } from '@/components/ui/Fold';
import { Notice } from '@/components/ui/Notice';
import { attempt } from '@/components/ui/toasts';
import { formatDate } from '@/lib/finance/dates';
import { formatMoney } from '@/lib/finance/money';
import { pairTransfer, transferCandidates, unpairTransfer } from '@/lib/ledger/transactions';
import { findRows } from '@/lib/store/blocks';
import { type Activity, BY_USER } from '@/lib/store/records/activity';
import type { Transaction } from '@/lib/store/records/transaction';
import type { Names } from '../names';

interface Props {
  row: Transaction;
  names: Names;
}

const MOST_CANDIDATES = 5;

function describe(row: Transaction, { accounts }: Names): string {
  const account = accounts.find(({ id }) => id === row.accountId);
  return account
    ? `${formatMoney(row.amount, account.currency, { signDisplay: 'always' })} in ${account.name}, ${formatDate(row.date)}`
    : '';
}

export function TransferFacts({ row, names, onDone }: Props & { onDone: () => void }): ReactNode {
  const { db } = usePanel();
  const { transferId } = row;
  const others = useQuery(
    async (db) =>
      transferId
        ? [...(await findRows(db, [transferId])).values()]
        : row.splits || row.pending
          ? []
          : transferCandidates(db, row),
    [row],
  );
  const run = (change: Promise<Activity | null>): void =>
    attempt(change.then((entry) => offerUndo(db, entry)).then(onDone));
  if (!others?.[0]) return null;
  if (transferId) {
    const unpair = (
      <Button small onClick={() => run(unpairTransfer(db, BY_USER, row.id))}>
        Not a transfer
      </Button>
    );
    return (
      <Notice title="A transfer, so neither spending nor income" actions={unpair}>
        Its other side is {describe(others[0], names)}.
      </Notice>
    );
  }
  return (
    <Fold icon={ArrowLeftRight} label="Pair as a transfer">
      {others.slice(0, MOST_CANDIDATES).map((other) => (
        <div key={other.id} className="flex items-center gap-2">
          <p className="min-w-0 flex-1">
            {other.payee} <span className="block text-muted text-xs">{describe(other, names)}</span>
          </p>
          <Button small onClick={() => run(pairTransfer(db, BY_USER, row.id, other.id))}>
            Pair
          </Button>
        </div>
      ))}
    </Fold>
  );
}

/** What the bank said of the row, and in which files. */
export function BankFacts({ row, names }: Props): ReactNode {
  const imports = useQuery((db) => db.imports.bulkGet(row.sources), [row])?.flatMap((one) => one ?? []);
  if (!imports?.length) return null;
  const files = new Set(
    imports.map(({ name, transcribed }) => (transcribed ? `${name} (transcribed by Claude)` : name)),
  );
  return (
    <div className="flex gap-2.5 rounded-xl bg-sunken p-3 text-xs">
      <Landmark className="text-muted" />
      <div className="min-w-0 space-y-1">
        {row.description && <p className="font-mono text-[11px]">{row.description}</p>}
        <p className="text-muted">
          {describe({ ...row, ...row.original }, names)}.{' '}
          {row.pending && 'Pending, so in no total until it is booked. '}
          From {[...files].join(', ')}.
        </p>
      </div>
    </div>
  );
}
