import { type ComponentProps, lazy, type ReactNode, Suspense } from 'react';

const StatementOffer = lazy(() => import('./StatementOffer'));

/** For the chat, whose first script must stay small. */
export function LazyStatementOffer(props: ComponentProps<typeof StatementOffer>): ReactNode {
  return (
    <Suspense>
      <StatementOffer {...props} />
    </Suspense>
  );
}
