import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/components/ui/Button';
import { formatMonth, shiftMonth } from '@/lib/finance/dates';

interface MonthHeaderProps {
  month: string;
  first?: string;
  last?: string;
  onChange: (month: string) => void;
  /** The screen's action. */
  children: ReactNode;
}

export function MonthHeader({ month, first, last, onChange, children }: MonthHeaderProps): ReactNode {
  return (
    <div className="flex items-center">
      <h2 aria-live="polite" className="mr-auto truncate pl-1 font-display font-medium text-lg">
        {formatMonth(month)}
      </h2>
      <IconButton
        small
        label="Previous month"
        icon={ChevronLeft}
        disabled={month === first}
        onClick={() => onChange(shiftMonth(month, -1))}
      />
      <IconButton
        small
        label="Next month"
        icon={ChevronRight}
        className="not-last:mr-1"
        disabled={month === last}
        onClick={() => onChange(shiftMonth(month, 1))}
      />
      {children}
    </div>
  );
}
