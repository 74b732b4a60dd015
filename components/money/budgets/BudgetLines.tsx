import type { ReactNode } from 'react';
import { Group, RowText } from '@/components/ui/layout';
import { RowButton } from '@/components/ui/Screen';
import { roundMoney } from '@/components/ui/words';
import type { BudgetLine, BudgetMonth } from '@/lib/budgets/budgets';
import { type Currency, formatMoney } from '@/lib/finance/money';
import { categoryTile } from '../icons';
import { BudgetMeter } from './BudgetSummary';

interface Props {
  budget: BudgetMonth;
  onOpen: (categoryId: string) => void;
}

function Left({ line: { left, status }, currency }: { line: BudgetLine; currency: Currency }): ReactNode {
  return (
    <span className={status === 'over' ? 'text-danger' : ''}>
      {formatMoney(Math.abs(left), currency)}{' '}
      <span className="font-normal text-xs">{left < 0 ? 'over' : 'left'}</span>
    </span>
  );
}

function asideOf({ status, projected, carried }: BudgetLine, currency: Currency): ReactNode {
  if (status === 'at-risk') return <span className="text-warn">Pace: {roundMoney(projected, currency)}</span>;
  return carried !== 0 && `${carried > 0 ? '+' : ''}${roundMoney(carried, currency)} rolled`;
}

export function BudgetLines({ budget: { lines, currency, elapsed }, onOpen }: Props): ReactNode {
  return (
    <Group title="By category" aside={elapsed > 0 && elapsed < 1 && 'The tick marks today'}>
      {lines.map((line) => (
        <li key={line.categoryId}>
          <RowButton onClick={() => onOpen(line.categoryId)}>
            <RowText
              {...categoryTile(line.categoryId)}
              name={line.name}
              value={<Left line={line} currency={currency} />}
              detail={`${roundMoney(line.spent, currency)} of ${roundMoney(line.available > 0 ? line.available : line.amount, currency)}`}
              aside={asideOf(line, currency)}
            >
              <div aria-hidden>
                <BudgetMeter label={line.name} figures={line} elapsed={elapsed} />
              </div>
            </RowText>
          </RowButton>
        </li>
      ))}
    </Group>
  );
}

export function Unbudgeted({ budget: { unbudgeted, allSpent, total, currency }, onOpen }: Props): ReactNode {
  if (unbudgeted.length === 0) return null;
  return (
    <Group title="Spent without a budget" aside={formatMoney(allSpent - total.spent, currency)}>
      {unbudgeted.map(({ categoryId, name, spent }) => (
        <li key={categoryId}>
          <RowButton onClick={() => onOpen(categoryId)}>
            <RowText {...categoryTile(categoryId)} name={name} value={formatMoney(spent, currency)} />
          </RowButton>
        </li>
      ))}
    </Group>
  );
}
