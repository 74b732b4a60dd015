import type { ReactNode } from 'react';
import { DataTable } from '@/components/ui/DataTable';
import type { ToolView } from '@/lib/store/records/message';

/** Drawn from the tool's own output, never from what the model says of it. */
export function ToolResultView({ view }: { view: ToolView }): ReactNode {
  return view.rows.length > 0 && <DataTable columns={view.columns} rows={view.rows} />;
}
