import { lazy, type ReactNode, Suspense } from 'react';
import { DataTable } from '@/components/ui/DataTable';
import type { ToolView } from '@/lib/store/records/message';

const Chart = lazy(async () => ({ default: (await import('@/components/ui/charts/Chart')).Chart }));
const CalculationResult = lazy(() => import('@/components/figures/CalculationResult'));

/** Drawn from the tool's own output, never from what the model says of it. */
export function ToolResultView({ view, toolUseId }: { view: ToolView; toolUseId?: string }): ReactNode {
  if (view.type === 'calculation')
    return (
      <Suspense>
        <CalculationResult calculation={view} toolUseId={toolUseId} />
      </Suspense>
    );
  if (view.type === 'table')
    return view.rows.length > 0 && <DataTable columns={view.columns} rows={view.rows} />;
  return (
    <div className="space-y-2 rounded-xl border bg-surface p-3">
      <p className="font-medium text-[13px]">{view.title}</p>
      <Suspense>
        <Chart {...view} />
      </Suspense>
    </div>
  );
}
