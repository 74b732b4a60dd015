import type { ReactNode } from 'react';
import { dayName } from '@/components/ui/words';
import type { CalendarDate } from '@/lib/finance/dates';

export function AsOf({ date, isStale }: { date: CalendarDate | null; isStale: boolean }): ReactNode {
  if (!date) return <span className="text-warn">No balance yet</span>;
  return isStale ? (
    <span className="text-warn">Not updated since {dayName(date)}</span>
  ) : (
    `As of ${dayName(date)}`
  );
}
