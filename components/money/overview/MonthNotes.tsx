import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { plural } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { formatMoney } from '@/lib/finance/money';
import { CARD_PAYMENT, UNCATEGORISED } from '@/lib/ledger/categories';
import { totalsBy } from '@/lib/ledger/totals';
import type { LedgerFilter } from '@/lib/store/records/transaction';
import { SuggestCategories } from '../categories/SuggestCategories';
import type { MonthView } from './view';

const UNCOUNTED = [
  ['transfer', 'transfer'],
  ['trade', 'trade'],
  ['pending', 'pending row'],
] as const;

/** What the month's figures leave open or leave out. */
export function MonthNotes({ lines, currency, names, open }: MonthView): ReactNode {
  const { hasKey } = usePanel();
  const counted = lines.filter(({ flow }) => flow === 'spending' || flow === 'income');
  const unsorted = counted.filter(({ categoryId }) => categoryId === UNCATEGORISED).length;
  const unitemised = totalsBy(counted.filter(({ categoryId }) => categoryId === CARD_PAYMENT))[0]?.spending;
  const uncounted = UNCOUNTED.flatMap(([flow, name]) => {
    const count = lines.filter((line) => line.flow === flow).length;
    return count > 0 ? [plural(count, name)] : [];
  });
  const show = (label: string, title: string, filter: LedgerFilter): ReactNode => (
    <Button small onClick={() => open(title, filter)}>
      {label}
    </Button>
  );
  const sorting = (
    <>
      {show('Sort them', 'Uncategorised', { categoryIds: [UNCATEGORISED], flows: ['spending', 'income'] })}
      {hasKey && <SuggestCategories categories={names.categories} />}
    </>
  );
  return (
    <>
      {unsorted > 0 && (
        <Notice title={`${plural(unsorted, 'transaction')} without a category`} actions={sorting} />
      )}
      {unitemised !== undefined && (
        <Notice title={`${formatMoney(unitemised, currency)} paid to a card is not itemised`}>
          It counts as spending for now. Import that card’s statement, and its purchases take its place.
        </Notice>
      )}
      {uncounted.length > 0 && (
        <Button
          tone="quiet"
          small
          onClick={() => open('Not spending or income', { flows: ['transfer', 'trade', 'pending'] })}
        >
          {uncounted.join(', ')} not counted
        </Button>
      )}
    </>
  );
}
