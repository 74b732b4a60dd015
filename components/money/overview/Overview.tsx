import { ReceiptText } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Columns } from '@/components/ui/layout';
import { EmptyState, Loading, Screen } from '@/components/ui/Screen';
import { Tabs } from '@/components/ui/Tabs';
import { localDate, monthOf, monthRange, shiftMonth } from '@/lib/finance/dates';
import { readLines } from '@/lib/ledger/lines';
import { monthsWithRows } from '@/lib/ledger/rows';
import type { LedgerFilter } from '@/lib/store/records/transaction';
import { ImportButton } from '../ImportButton';
import { NoLedger } from '../NoLedger';
import { type Names, useNames } from '../names';
import { MonthHeader } from '../parts/MonthHeader';
import { type OpenedRows, RowsDialog } from '../RowsDialog';
import { MonthNotes } from './MonthNotes';
import { MonthSummary } from './MonthSummary';
import { CashFlow, SpendingBy, SpendingByMonth } from './OverviewCharts';
import type { MonthView } from './view';

const StarterOffer = lazy(() => import('@/components/signals/StarterOffer'));

const MONTHS_CHARTED = 6;

function Month({
  month,
  first,
  currency,
  names,
}: Pick<MonthView, 'month' | 'currency' | 'names'> & { first: string }): ReactNode {
  const [opened, setOpened] = useState<OpenedRows | null>(null);
  const data = useQuery(
    async (db) => {
      const months = Array.from({ length: MONTHS_CHARTED }, (_, at) =>
        shiftMonth(month, at + 1 - MONTHS_CHARTED),
      ).filter((one) => one >= first);
      const history = await readLines(db, { from: `${months[0]}-01`, to: monthRange(month).to, currency });
      return {
        month,
        currency,
        months,
        history,
        lines: history.filter(({ date }) => monthOf(date) === month),
      };
    },
    [month, first, currency],
  );
  if (!data) return <Loading />;
  const open = (title: string, filter: LedgerFilter): void =>
    setOpened({ title, filter: { ...monthRange(data.month), currency: data.currency, ...filter } });
  const view: MonthView = { ...data, names, open };
  return (
    <>
      <MonthSummary {...view} />
      <Suspense>
        <StarterOffer brief />
      </Suspense>
      <Columns
        first={
          <>
            <SpendingBy {...view} dimension="category" />
            <MonthNotes {...view} />
            <CashFlow {...view} />
          </>
        }
        second={
          <>
            <SpendingByMonth {...view} />
            <SpendingBy {...view} dimension="payee" />
          </>
        }
      />
      {opened && <RowsDialog {...opened} onClose={() => setOpened(null)} />}
    </>
  );
}

function Months({ known, names }: { known: Map<string, string[]>; names: Names }): ReactNode {
  const { settings } = usePanel();
  const [picked, setPicked] = useState<{ month?: string; currency?: string }>({});
  const currencies = [...known.keys()].sort();
  const currency =
    [picked.currency, settings.currency].find((one) => one && known.has(one)) ?? currencies[0] ?? '';
  const months = known.get(currency) ?? [];
  const [first = '', last = ''] = [months[0], months.at(-1)];
  const latest = months.findLast((one) => one <= monthOf(localDate())) ?? first;
  const month = picked.month && picked.month >= first && picked.month <= last ? picked.month : latest;

  return (
    <Screen>
      <MonthHeader {...{ month, first, last }} onChange={(next) => setPicked({ currency, month: next })}>
        <ImportButton small aria-label="Import a statement">
          Import
        </ImportButton>
      </MonthHeader>
      {currencies.length > 1 && (
        <Tabs
          label="Currency"
          tabs={currencies.map((one) => [one, one])}
          value={currency}
          onChange={(one) => setPicked({ currency: one })}
        />
      )}
      <Month {...{ month, first, currency, names }} />
    </Screen>
  );
}

export function Overview(): ReactNode {
  const names = useNames();
  const known = useQuery(monthsWithRows);
  if (!names || !known) return <Loading />;
  if (names.accounts.length === 0) return <NoLedger />;
  if (known.size > 0) return <Months known={known} names={names} />;
  return (
    <EmptyState icon={ReceiptText} title="No transactions yet" action={<ImportButton tone="primary" />}>
      Import a bank or card statement to see where the money goes.
    </EmptyState>
  );
}
