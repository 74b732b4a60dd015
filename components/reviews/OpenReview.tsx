import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import type { Activity } from '@/lib/store/records/activity';
import { parseRef } from '@/lib/store/records/common';

/** Beside a change that a turn made: the way to the review that it started, if it started one. */
export default function OpenReview({ entry: { refs, undoneAt } }: { entry: Activity }): ReactNode {
  const { go } = usePanel();
  const id = refs.map(parseRef).find(({ table }) => table === 'reviews')?.id;
  if (!id || undoneAt) return null;
  return (
    <Button
      small
      tone="quiet"
      className="-mr-3"
      aria-label="View the review"
      onClick={() => go({ place: 'library', section: 'reviews' }, { id })}
    >
      View
    </Button>
  );
}
