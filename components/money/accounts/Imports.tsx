import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { undoImportOrAsk } from '@/components/app/undo';
import { Button } from '@/components/ui/Button';
import { formatMoment, plural } from '@/components/ui/format';
import { Group } from '@/components/ui/layout';
import { useSubmit } from '@/components/ui/useSubmit';

import type { ImportRecord } from '@/lib/store/records/import';

const FIRST_SHOWN = 5;

function Import({ id, name, createdAt, parts, transcribed }: ImportRecord): ReactNode {
  const { db } = usePanel();
  const { submit, busy, error } = useSubmit(() => undoImportOrAsk(db, id));
  const rows = parts.reduce((sum, part) => sum + part.rows, 0);
  const added = parts.reduce((sum, part) => sum + part.added, 0);
  const facts = [
    formatMoment(createdAt),
    rows > 0 && `${added.toLocaleString()} of ${plural(rows, 'row')} new`,
    transcribed && 'Transcribed by Claude',
  ];
  return (
    <li className="flex items-center gap-2 py-2.5 pr-2 pl-3.5">
      <div className="min-w-0 flex-1 text-xs">
        <p className="truncate font-medium text-[13px]">{name}</p>
        <p className="text-muted">{facts.filter(Boolean).join(' · ')}</p>
        {parts.some(({ check }) => check === 'mismatch') && (
          <p className="text-warn">Its balances did not add up.</p>
        )}
        {error && (
          <p role="alert" className="text-danger">
            {error}
          </p>
        )}
      </div>
      <Button tone="quiet" small busy={busy} aria-label={`Undo the import of ${name}`} onClick={submit}>
        Undo
      </Button>
    </li>
  );
}

export function Imports(): ReactNode {
  const imports = useQuery((db) => db.imports.orderBy('createdAt').reverse().toArray());
  const [all, setAll] = useState(false);
  if (!imports?.length) return null;
  return (
    <>
      <Group title="Imports">
        {imports.slice(0, all ? undefined : FIRST_SHOWN).map((record) => (
          <Import key={record.id} {...record} />
        ))}
      </Group>
      {!all && imports.length > FIRST_SHOWN && (
        <Button tone="quiet" small onClick={() => setAll(true)}>
          Show all {imports.length}
        </Button>
      )}
    </>
  );
}
