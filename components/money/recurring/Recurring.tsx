import { CalendarClock, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Columns } from '@/components/ui/layout';
import { EmptyState, Loading, Screen } from '@/components/ui/Screen';
import { roundMoney } from '@/components/ui/words';
import { formatMoney } from '@/lib/finance/money';
import { listAccounts } from '@/lib/ledger/accounts';
import { readForecasts } from '@/lib/recurring/forecast';
import { readRecurring } from '@/lib/recurring/recurring';
import { AccountForm } from '../accounts/AccountForm';
import { ImportButton } from '../ImportButton';
import { Headline } from '../parts/Headline';
import { SplitBar } from '../parts/SplitBar';
import { RateNotes } from '../rates/RateNotes';
import { Changes } from './Changes';
import { ForecastCard } from './ForecastCard';
import { RecurringForm } from './RecurringForm';
import { SeriesLists } from './SeriesLists';

const NEW = 'new';

export default function Recurring(): ReactNode {
  const { target } = usePanel();
  const [openId, setOpenId] = useState(target?.id);
  const data = useQuery(async (db) => {
    const recurring = await readRecurring(db);
    const { series, yearly, currency, rates } = recurring;
    const accounts = (await listAccounts(db)).filter(({ closed, kind }) => !closed && kind !== 'asset');
    return { series, yearly, currency, rates, accounts, ahead: await readForecasts(db, recurring) };
  });
  if (!data) return <Loading />;
  const { series, yearly, currency, rates, accounts, ahead } = data;
  const opened = series.find(({ id }) => id === openId);
  const close = (): void => setOpenId(undefined);
  const empty = (
    <>
      <ImportButton tone="primary" />
      <Button onClick={() => setOpenId(NEW)}>
        {accounts.length > 0 ? 'Add one by hand' : 'Add an account by hand'}
      </Button>
    </>
  );
  const part = (name: string, size: number): { name: string; size: number; text: string } => ({
    name,
    size,
    text: roundMoney(size, currency),
  });
  return (
    <Screen>
      {series.length === 0 ? (
        <EmptyState icon={CalendarClock} title="See what is coming" action={empty}>
          Subscriptions, bills and pay are found in about three months of statements, and give each account a
          90-day forecast.
        </EmptyState>
      ) : (
        <>
          <Headline
            label="Bills and subscriptions a year"
            value={formatMoney(yearly.cost.amount, currency)}
            facts={[
              ['A month', formatMoney(Math.round(yearly.cost.amount / 12), currency)],
              ['Regular income a year', formatMoney(yearly.income.amount, currency)],
            ]}
            action={
              <Button small icon={Plus} aria-label="Add a recurring payment" onClick={() => setOpenId(NEW)}>
                Add
              </Button>
            }
          >
            {yearly.cost.amount > 0 && (
              <SplitBar
                parts={[part('Bills', yearly.bill.amount), part('Subscriptions', yearly.subscription.amount)]}
              />
            )}
            <RateNotes
              currency={currency}
              rates={rates}
              apart={yearly.cost.apart.length > 0 ? yearly.cost.apart : yearly.income.apart}
            />
          </Headline>
          <Columns
            first={
              <>
                <Changes series={series} onOpen={setOpenId} />
                <ForecastCard {...ahead} />
              </>
            }
            second={<SeriesLists series={series} onOpen={setOpenId} />}
          />
        </>
      )}
      {openId === NEW && accounts.length === 0 && <AccountForm onClose={close} />}
      {(opened || (openId === NEW && accounts.length > 0)) && (
        <RecurringForm series={opened} accounts={accounts} onClose={close} />
      )}
    </Screen>
  );
}
