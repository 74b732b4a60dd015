import { type ReactNode, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { UndoButton } from '@/components/app/undo';

/** A dialog's footer that offers Undo for what was done in it, since a toast behind a dialog cannot be clicked. */
export function useLatestChange(): ReactNode {
  const [openedAt] = useState(Date.now);
  const latest = useQuery((db) => db.activity.where('at').above(openedAt).last());
  if (!latest || latest.undoOf) return null;
  return (
    <>
      <span className="mr-auto self-center text-[13px]">{latest.action}</span>
      <UndoButton entry={latest} />
    </>
  );
}
