import { CalendarX, type LucideIcon, TrendingUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Group } from '@/components/ui/layout';
import { IconTile, RowButton } from '@/components/ui/Screen';
import { dayName } from '@/components/ui/words';
import { daysBetween, localDate } from '@/lib/finance/dates';
import { formatMoney } from '@/lib/finance/money';
import { CADENCES } from '@/lib/recurring/schedule';
import { isLive, type Series } from '@/lib/recurring/series';

/** An older rise is still told in the payment's own details. */
const NEWS_DAYS = 100;

type Note = { id: string; icon: LucideIcon; title: string; text: string };

function notesOn({
  id,
  payee,
  status,
  amount,
  currency,
  dueDate,
  priceRise,
  schedule,
  account,
}: Series): Note[] {
  const money = (minor: number): string => formatMoney(Math.abs(minor), currency);
  if (status === 'missed') {
    const title = amount > 0 ? `Nothing came from ${payee}` : `No payment to ${payee}`;
    return [
      {
        id,
        icon: CalendarX,
        title,
        text: `${money(amount)} was expected in ${account.name} around ${dayName(dueDate)}.`,
      },
    ];
  }
  if (!priceRise || daysBetween(priceRise.date, localDate()) > NEWS_DAYS) return [];
  const { from, to, date } = priceRise;
  const more = money((to - from) * CADENCES[schedule.cadence].perYear);
  return [
    {
      id,
      icon: TrendingUp,
      title: `${payee} went up`,
      text: `From ${money(from)} to ${money(to)} on ${dayName(date)}: ${more} more a year.`,
    },
  ];
}

/** Missed payments and price rises. */
export function Changes({ series, onOpen }: { series: Series[]; onOpen: (id: string) => void }): ReactNode {
  const notes = series.filter(isLive).flatMap(notesOn);
  if (notes.length === 0) return null;
  return (
    <Group title="Worth a look">
      {notes.map(({ id, icon, title, text }) => (
        <li key={id}>
          <RowButton onClick={() => onOpen(id)}>
            <IconTile icon={icon} tone="warn" />
            <span>
              <span className="block font-medium">{title}</span>{' '}
              <span className="block text-muted text-xs">{text}</span>
            </span>
          </RowButton>
        </li>
      ))}
    </Group>
  );
}
