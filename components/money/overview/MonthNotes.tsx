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

/** What the month's figures leave open or leave out. */
export function MonthNotes({ lines, currency, names, open }: MonthView): ReactNode {
  const { hasKey } = usePanel();
  const counted = lines.filter(({ flow }) => flow === 'spending' || flow === 'income');
  const unsorted = counted.filter(({ categoryId }) => categoryId === UNCATEGORISED).length;
  const unitemised = totalsBy(counted.filter(({ categoryId }) => categoryId === CARD_PAYMENT))[0]?.spending;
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
      {counted.length < lines.length && (
        <Button
          tone="quiet"
          small
          onClick={() => open('Not spending or income', { flows: ['transfer', 'trade', 'pending'] })}
        >
          Not counted: {lines.length - counted.length} transfers, trades or pending
        </Button>
      )}
    </>
  );
}
