import { Plus, Scale } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { LiveRates } from '@/components/market/MarketFeed';
import { Button } from '@/components/ui/Button';
import { plural } from '@/components/ui/format';
import { Columns, Footnote, Group, RowText } from '@/components/ui/layout';
import { EmptyState, Loading, RowButton, Screen } from '@/components/ui/Screen';
import { formatPercent } from '@/lib/finance/format-numbers';
import { formatMoney } from '@/lib/finance/money';
import { isDebt } from '@/lib/ledger/accounts';
import { readNetWorth, type WorthItem } from '@/lib/net-worth/net-worth';
import type { Account, AccountKind } from '@/lib/store/records/account';
import { AccountForm, BalanceForm } from '../accounts/AccountForm';
import { ImportButton } from '../ImportButton';
import { ACCOUNT_ICONS } from '../icons';
import { AsOf } from '../parts/AsOf';
import { Headline } from '../parts/Headline';
import { SplitBar } from '../parts/SplitBar';
import { RateNotes } from '../rates/RateNotes';
import { HistoryCard } from './HistoryCard';

const GROUPS: Array<[name: string, kinds: AccountKind[]]> = [
  ['Cash', ['checking', 'savings', 'cash']],
  ['Investments', ['investment']],
  ['Property and other', ['asset']],
  ['Cards and loans', ['card', 'loan']],
];

function ItemRow({
  item: { account, amount, converted, asOf, isStale },
  currency,
}: {
  item: WorthItem;
  currency: string;
}): ReactNode {
  const isForeign = account.currency !== currency && amount !== null;
  return (
    <RowText
      icon={ACCOUNT_ICONS[account.kind]}
      name={account.name}
      value={amount !== null && formatMoney(amount, account.currency)}
      detail={<AsOf date={asOf} isStale={isStale} />}
      aside={
        isForeign &&
        (converted === null ? <span className="text-warn">No rate</span> : formatMoney(converted, currency))
      }
    />
  );
}

export default function NetWorth(): ReactNode {
  const [adding, setAdding] = useState(false);
  const [updating, setUpdating] = useState<Account | null>(null);
  const worth = useQuery((db) => readNetWorth(db));
  if (!worth) return <Loading />;
  const { items, currency, total, assets, debts } = worth;
  const groups = GROUPS.map(([name, kinds]) => {
    const own = items.filter(({ account }) => kinds.includes(account.kind));
    return {
      name,
      own,
      isOwed: kinds.some(isDebt),
      size: own.reduce((sum, { converted }) => sum + (converted ?? 0), 0),
    };
  }).filter(({ own }) => own.length > 0);
  const held = groups.filter(({ isOwed, size }) => !isOwed && size > 0);
  const whole = held.reduce((sum, { size }) => sum + size, 0);
  const stale = items.filter(({ isStale }) => isStale).length;
  const unknown = items.filter(({ amount }) => amount === null).length;
  const lists = (some: typeof groups): ReactNode =>
    some.map(({ name, own, size }) => (
      <Group key={name} title={name} aside={formatMoney(size, currency)}>
        {own.map((item) => (
          <li key={item.account.id}>
            <RowButton onClick={() => setUpdating(item.account)}>
              <ItemRow item={item} currency={currency} />
            </RowButton>
          </li>
        ))}
      </Group>
    ));
  const empty = (
    <>
      <ImportButton tone="primary" />
      <Button onClick={() => setAdding(true)}>Add an asset or debt</Button>
    </>
  );
  return (
    <Screen>
      {items.length === 0 ? (
        <EmptyState icon={Scale} title="Everything in one figure" action={empty}>
          Your accounts, investments, home and debts, each counted once and followed over time.
        </EmptyState>
      ) : (
        <>
          <Headline
            label="Net worth"
            value={formatMoney(total, currency)}
            facts={[
              ['Assets', formatMoney(assets, currency)],
              ['Debts', formatMoney(debts, currency)],
            ]}
            action={
              <Button small icon={Plus} aria-label="Add an asset or debt" onClick={() => setAdding(true)}>
                Add
              </Button>
            }
          >
            {held.length > 1 && (
              <SplitBar
                parts={held.map(({ name, size }) => ({
                  name,
                  size,
                  text: formatPercent((size / whole) * 100, { maximumFractionDigits: 0 }),
                }))}
              />
            )}
            {stale + unknown > 0 && (
              <Footnote>
                {stale > 0 && `${plural(stale, 'balance is', 'balances are')} out of date. `}
                {unknown > 0 && `${plural(unknown, 'account has', 'accounts have')} no balance to count. `}
                Update below.
              </Footnote>
            )}
            <RateNotes {...worth} />
            <LiveRates />
          </Headline>
          <HistoryCard {...worth} />
          <Columns
            first={lists(groups.slice(0, Math.ceil(groups.length / 2)))}
            second={lists(groups.slice(Math.ceil(groups.length / 2)))}
          />
        </>
      )}
      {adding && <AccountForm kind="asset" onClose={() => setAdding(false)} />}
      {updating && <BalanceForm account={updating} onClose={() => setUpdating(null)} />}
    </Screen>
  );
}
