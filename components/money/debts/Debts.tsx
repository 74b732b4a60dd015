import { HandCoins, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Columns, Group, RowText } from '@/components/ui/layout';
import { Meter } from '@/components/ui/Meter';
import { EmptyState, Loading, RowButton, Screen } from '@/components/ui/Screen';
import { roundMoney, shortMonth } from '@/components/ui/words';
import { type DebtStatus, readDebts } from '@/lib/debts/debts';
import { readPayoffChoices } from '@/lib/debts/payoff';
import { formatPercent, formatShare } from '@/lib/finance/format-numbers';
import { formatMoney } from '@/lib/finance/money';
import { ACCOUNT_ICONS } from '../icons';
import { AsOf } from '../parts/AsOf';
import { Headline } from '../parts/Headline';
import { RateNotes } from '../rates/RateNotes';
import { DebtForm } from './DebtForm';
import { InterestCard } from './InterestCard';
import { PayoffCard } from './PayoffCard';

const NEW = 'new';

function termsOf({ account, terms, owed }: DebtStatus): ReactNode {
  if (owed === 0) return 'Nothing owed';
  if (!terms) return <span className="font-medium text-accent">Add its rate and payment</span>;
  if (terms.paidInFull) return 'Paid in full each month';
  return `${formatPercent(Number(terms.annualRate), { maximumFractionDigits: 3 })} · ${roundMoney(terms.payment, account.currency)}/mo`;
}

function DebtRow({ debt }: { debt: DebtStatus }): ReactNode {
  const { account, owed, outlook, progress, asOf, isStale } = debt;
  const end =
    outlook &&
    (outlook.payoff ? (
      `Ends ${shortMonth(outlook.payoff.date)}`
    ) : (
      <span className="text-danger">Never ends</span>
    ));
  return (
    <RowText
      icon={ACCOUNT_ICONS[account.kind]}
      name={account.name}
      value={owed !== null && formatMoney(owed, account.currency)}
      detail={
        <>
          {termsOf(debt)}
          {(isStale || !asOf) && (
            <span className="block">
              <AsOf date={asOf} isStale />
            </span>
          )}
        </>
      }
      aside={end}
    >
      {outlook && (
        <div className="grid grid-cols-[1fr_auto] items-center gap-2 text-muted text-xs">
          <div aria-hidden>
            <Meter label="Repaid" share={progress} />
          </div>
          {formatShare(progress)} repaid
        </div>
      )}
    </RowText>
  );
}

export default function Debts(): ReactNode {
  const { target } = usePanel();
  const [openId, setOpenId] = useState(target?.id);
  const data = useQuery(async (db) => {
    const debts = await readDebts(db);
    return { ...debts, choices: await readPayoffChoices(db, debts) };
  });
  if (!data) return <Loading />;
  const { debts, owed, currency, choices, today } = data;
  const opened = debts.find(({ account }) => account.id === openId);
  const facts: Array<[string, string]> = [
    ['Payments a month', formatMoney(data.monthlyPayment.amount, currency)],
    ['Interest a month', formatMoney(data.monthlyInterest.amount, currency)],
  ];
  const list = (
    <Group title="Cards and loans">
      {debts.map((debt) => (
        <li key={debt.account.id}>
          <RowButton onClick={() => setOpenId(debt.account.id)}>
            <DebtRow debt={debt} />
          </RowButton>
        </li>
      ))}
    </Group>
  );
  return (
    <Screen>
      {debts.length === 0 ? (
        <EmptyState
          icon={HandCoins}
          title="Find your debt-free date"
          action={
            <Button tone="primary" icon={Plus} onClick={() => setOpenId(NEW)}>
              Add a debt
            </Button>
          }
        >
          Add a card or a loan with its rate and payment, and see what a little extra each month would save.
          Cards that you import appear here by themselves.
        </EmptyState>
      ) : (
        <>
          <Headline
            label="Total owed"
            value={formatMoney(owed.amount, currency)}
            facts={choices.length > 0 ? facts : []}
            action={
              <Button small icon={Plus} aria-label="Add a debt" onClick={() => setOpenId(NEW)}>
                Add
              </Button>
            }
          >
            <RateNotes currency={currency} rates={data.rates} apart={owed.apart} />
          </Headline>
          <Columns
            first={
              <>
                {list}
                <InterestCard debts={debts} />
              </>
            }
            second={choices.map((choice) => (
              <PayoffCard
                key={choice.currency}
                choice={choice}
                today={today}
                isOneOfSeveral={choices.length > 1}
                leftOut={debts
                  .filter(
                    (debt) =>
                      debt.account.currency === choice.currency &&
                      debt.owed !== 0 &&
                      !debt.outlook &&
                      !debt.terms?.paidInFull,
                  )
                  .map(({ account }) => account.name)}
              />
            ))}
          />
        </>
      )}
      {(opened || openId === NEW) && (
        <DebtForm debt={opened} currency={currency} onClose={() => setOpenId(undefined)} />
      )}
    </Screen>
  );
}
