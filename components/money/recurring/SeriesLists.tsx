import { Check, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button, IconButton } from '@/components/ui/Button';
import { Group, RowText } from '@/components/ui/layout';
import { RowButton } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { dayName, roundMoney, shortDay } from '@/components/ui/words';
import { decideSeries } from '@/lib/recurring/decisions';
import { CADENCES } from '@/lib/recurring/schedule';
import { isLive, type Series } from '@/lib/recurring/series';
import { BY_USER } from '@/lib/store/records/activity';
import type { RecurringRecord } from '@/lib/store/records/recurring';
import { Amount } from '../Amount';
import { categoryTile } from '../icons';

function whenOf({ state, status, nextDate, dueDate, schedule, payments }: Series): ReactNode {
  if (state === 'dismissed') return 'Dismissed';
  if (status === 'ended') return `Last on ${dayName(payments.at(-1)?.date ?? dueDate)}`;
  if (status === 'missed') return <span className="text-warn">Missed on {shortDay(dueDate)}</span>;
  // A few days late is still this payment, not the next.
  const next = status === 'active' ? dueDate : nextDate;
  return `${shortDay(next)} · ${CADENCES[schedule.cadence].name}`;
}

interface Props {
  series: Series[];
  onOpen: (id: string) => void;
}

export function SeriesLists({ series, onOpen }: Props): ReactNode {
  const { db } = usePanel();
  const [showsPast, setShowsPast] = useState(false);
  const decide = (some: Series[], state: RecurringRecord['state']): void =>
    attempt(
      decideSeries(db, BY_USER, some, state).then((entry) => state === 'dismissed' && offerUndo(db, entry)),
    );
  const transfers = series.filter((one) => isLive(one) && one.kind === 'transfer');
  const payments = series.filter((one) => isLive(one) && one.kind !== 'transfer');
  const found = payments.filter(({ state }) => state === 'detected');
  const confirmed = payments.filter(({ state }) => state === 'confirmed');
  const past = series.filter((one) => !isLive(one));
  const row = (one: Series): ReactNode => {
    const isNew = found.includes(one);
    return (
      <li key={one.id} className="flex items-center">
        <RowButton className={isNew ? 'pr-1.5' : ''} onClick={() => onOpen(one.id)}>
          <RowText
            {...(!isNew && categoryTile(one.categoryId))}
            name={one.payee}
            value={
              <>
                {one.varies && <span className="font-normal text-muted">≈ </span>}
                <Amount
                  minor={one.amount}
                  currency={one.currency}
                  quiet={!isLive(one) || one.kind === 'transfer'}
                />
              </>
            }
            detail={
              <>
                {whenOf(one)}
                {one.kind === 'transfer' && <span className="block">{one.account.name}</span>}
              </>
            }
            aside={
              isLive(one) && one.kind !== 'transfer' && `${roundMoney(Math.abs(one.yearly), one.currency)}/yr`
            }
          />
        </RowButton>
        {isNew && (
          <span className="flex pr-1.5">
            <IconButton
              small
              icon={Check}
              label={`Confirm ${one.payee}`}
              onClick={() => decide([one], 'confirmed')}
            />
            <IconButton
              small
              icon={X}
              label={`Dismiss ${one.payee}`}
              onClick={() => decide([one], 'dismissed')}
            />
          </span>
        )}
      </li>
    );
  };
  return (
    <>
      {found.length > 0 && (
        <Group
          title="Found in your statements"
          aside={
            <Button small tone="quiet" onClick={() => decide(found, 'confirmed')}>
              Confirm all
            </Button>
          }
        >
          {found.map(row)}
        </Group>
      )}
      {confirmed.length > 0 && <Group title="Coming up">{confirmed.map(row)}</Group>}
      {transfers.length > 0 && <Group title="Between your accounts">{transfers.map(row)}</Group>}
      {past.length > 0 && (
        <Button small tone="quiet" aria-expanded={showsPast} onClick={() => setShowsPast(!showsPast)}>
          {showsPast ? 'Hide' : 'Show'} {past.length} ended or dismissed
        </Button>
      )}
      {showsPast && past.length > 0 && <Group title="Ended or dismissed">{past.map(row)}</Group>}
    </>
  );
}
