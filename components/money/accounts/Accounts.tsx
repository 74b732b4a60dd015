import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { plural } from '@/components/ui/format';
import { Group, RowText } from '@/components/ui/layout';
import { ListHeader, Loading, RowButton, Screen } from '@/components/ui/Screen';
import { localDate } from '@/lib/finance/dates';
import { formatMoney } from '@/lib/finance/money';
import { worthNow } from '@/lib/investments/valuation';
import { isDebt, listAccounts } from '@/lib/ledger/accounts';
import type { Standing } from '@/lib/ledger/balances';
import { isStale } from '@/lib/net-worth/stale';
import type { Database } from '@/lib/store/database';
import type { Account } from '@/lib/store/records/account';
import { ImportButton } from '../ImportButton';
import { ACCOUNT_ICONS } from '../icons';
import { NoLedger } from '../NoLedger';
import { AsOf } from '../parts/AsOf';
import { AccountDialog } from './AccountDialog';
import { AccountForm } from './AccountForm';
import { Imports } from './Imports';

interface Entry {
  account: Account;
  standing: Standing | null;
}

const GROUPS = ['Cash', 'Cards and loans', 'Investments and assets', 'Closed'] as const;

function groupOf({ kind, closed }: Account): (typeof GROUPS)[number] {
  if (closed) return 'Closed';
  if (isDebt(kind)) return 'Cards and loans';
  return kind === 'investment' || kind === 'asset' ? 'Investments and assets' : 'Cash';
}

async function readEntries(db: Database): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const account of await listAccounts(db))
    entries.push({ account, standing: await worthNow(db, account) });
  return entries;
}

function Row({ account, standing }: Entry): ReactNode {
  const stale = standing && !account.closed && isStale(account.kind, standing.asOf, localDate());
  return (
    <RowText
      icon={ACCOUNT_ICONS[account.kind]}
      name={account.name}
      value={standing && formatMoney(standing.amount, account.currency)}
      detail={<AsOf date={standing?.asOf ?? null} isStale={Boolean(stale)} />}
    />
  );
}

export function Accounts(): ReactNode {
  const { target } = usePanel();
  const entries = useQuery(readEntries);
  const [openId, setOpenId] = useState(target?.id);
  const [adding, setAdding] = useState(false);
  if (!entries) return <Loading />;
  if (entries.length === 0) return <NoLedger />;
  const groups = Map.groupBy(entries, ({ account }) => groupOf(account));
  const opened = entries.find(({ account }) => account.id === openId);
  return (
    <Screen>
      <ListHeader title={plural(entries.length, 'account')}>
        <div className="flex gap-1.5">
          <Button small icon={Plus} aria-label="Add an account" onClick={() => setAdding(true)}>
            Add
          </Button>
          <ImportButton tone="primary" small aria-label="Import a statement">
            Import
          </ImportButton>
        </div>
      </ListHeader>
      {GROUPS.filter((name) => groups.has(name)).map((name) => (
        <Group key={name} title={name}>
          {groups.get(name)?.map((entry) => (
            <li key={entry.account.id}>
              <RowButton onClick={() => setOpenId(entry.account.id)}>
                <Row {...entry} />
              </RowButton>
            </li>
          ))}
        </Group>
      ))}
      <Imports />
      {opened && <AccountDialog {...opened} onClose={() => setOpenId(undefined)} />}
      {adding && <AccountForm onClose={() => setAdding(false)} />}
    </Screen>
  );
}
