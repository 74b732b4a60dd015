import { lazy, type ReactNode, Suspense } from 'react';
import { DataTable } from '@/components/ui/DataTable';
import type { ToolView } from '@/lib/store/records/message';

const Chart = lazy(async () => ({ default: (await import('@/components/ui/charts/Chart')).Chart }));
const LedgerResult = lazy(() => import('@/components/money/LedgerResult'));
const CalculationResult = lazy(() => import('@/components/figures/CalculationResult'));

/** A long ranking would push the answer itself out of view. */
const RANKS_SHOWN = 5;

/** Drawn from the tool's own output, never from what the model says of it. */
export function ToolResultView({ view, toolUseId }: { view: ToolView; toolUseId?: string }): ReactNode {
  if (view.type === 'calculation')
    return (
      <Suspense>
        <CalculationResult calculation={view} toolUseId={toolUseId} />
      </Suspense>
    );
  const draw = (onSelect?: (at: number) => void): ReactNode =>
    view.type === 'table' ? (
      view.rows.length > 0 && <DataTable columns={view.columns} rows={view.rows} onSelect={onSelect} />
    ) : (
      <div className="space-y-2 rounded-xl border bg-surface p-3">
        <p className="font-medium text-[13px]">{view.title}</p>
        <Chart {...view} onSelect={onSelect} foldAfter={RANKS_SHOWN} />
      </div>
    );
  return (
    <Suspense>{view.totals ? <LedgerResult totals={view.totals}>{draw}</LedgerResult> : draw()}</Suspense>
  );
}
