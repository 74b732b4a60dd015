import { type ReactNode, useState } from 'react';
import { Amount } from '@/components/money/Amount';
import { Button } from '@/components/ui/Button';
import { Tabs } from '@/components/ui/Tabs';
import { formatDate } from '@/lib/finance/dates';
import type { Fate } from '@/lib/ledger/import/plan';
import type { PartPreview } from '@/lib/ledger/import/summary';

const FATES: Array<[Fate, string]> = [
  ['new', 'new'],
  ['posted', 'no longer pending'],
  ['known', 'already there'],
  ['deleted', 'deleted by you'],
];
const FIRST_SHOWN = 5;

interface Props {
  part: PartPreview;
  categoryNames: Record<string, string>;
  onAddAnyway: (at: number) => void;
}

export function PreviewRows({
  part: { counts, shown, account },
  categoryNames,
  onAddAnyway,
}: Props): ReactNode {
  const [picked, setPicked] = useState<Fate>('new');
  const [all, setAll] = useState(false);
  const tabs = FATES.filter(([fate]) => counts[fate] > 0).map(
    ([fate, name]) => [fate, `${counts[fate].toLocaleString()} ${name}`] as const,
  );
  const fate = counts[picked] > 0 ? picked : tabs[0]?.[0];
  if (!fate) return null;
  const rows = shown.filter((row) => row.fate === fate);
  return (
    <div>
      <Tabs label="Rows of the statement" wrap tabs={tabs} value={fate} onChange={setPicked} />
      <ul className="mt-1 divide-y text-[13px]">
        {rows
          .slice(0, all ? undefined : FIRST_SHOWN)
          .map(({ at, date, amount, payee, description, categoryId, pending, isTransfer }) => (
            <li key={at} className="py-1.5">
              <p className="flex justify-between gap-2">
                <span className="line-clamp-2" title={description}>
                  {payee || 'No payee'}
                </span>
                <Amount
                  minor={amount}
                  currency={account.currency}
                  quiet={fate === 'known' || fate === 'deleted'}
                />
              </p>
              <p className="flex items-center justify-between gap-2 text-muted text-xs">
                <span className="truncate">
                  {[
                    formatDate(date),
                    pending && 'Pending',
                    isTransfer ? 'Transfer' : categoryNames[categoryId ?? ''],
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </span>
                {(fate === 'known' || fate === 'deleted') && (
                  <button
                    type="button"
                    className="min-h-6 shrink-0 text-accent hover:underline"
                    aria-label={`Add anyway: ${payee}`}
                    onClick={() => onAddAnyway(at)}
                  >
                    Add anyway
                  </button>
                )}
              </p>
            </li>
          ))}
      </ul>
      {!all && rows.length > FIRST_SHOWN && (
        <Button tone="quiet" small className="-ml-2.5" onClick={() => setAll(true)}>
          Show {rows.length < counts[fate] ? 'the first' : 'all'} {rows.length}
        </Button>
      )}
    </div>
  );
}
