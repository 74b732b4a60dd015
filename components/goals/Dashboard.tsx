import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '@/components/ui/Button';
import { formatMoment } from '@/components/ui/format';
import { Card } from '@/components/ui/Screen';
import type { GoalState } from '@/lib/goals/state';
import { latestValue, settableMetrics } from '@/lib/goals/values';
import type { Metric } from '@/lib/store/records/goal';
import { MetricsEditor } from './MetricsEditor';
import { ValueText } from './traced';
import { ValueDialog } from './ValueDialog';

export function Dashboard(state: GoalState): ReactNode {
  const { goal, values } = state;
  const [open, setOpen] = useState<Metric | 'editor' | null>(null);
  const metrics = settableMetrics(goal).filter((metric) => goal.dashboardSchema.includes(metric));
  const close = (): void => setOpen(null);
  return (
    <Card
      title="Dashboard"
      action={
        <IconButton small label="Edit metrics" icon={SlidersHorizontal} onClick={() => setOpen('editor')} />
      }
    >
      {metrics.length === 0 && (
        <p className="text-[13px] text-muted">Add the figures that you want to keep an eye on.</p>
      )}
      <ul aria-label="Metrics" className="grid grid-cols-2 gap-2 empty:hidden">
        {metrics.map((metric) => {
          const value = latestValue(values, metric);
          return (
            <li
              key={metric.id}
              className={`relative min-w-0 rounded-xl px-2.5 py-2 transition-colors last:odd:col-span-2 hover:bg-sunken ${value ? 'bg-sunken/60' : 'border border-dashed'}`}
            >
              <button
                type="button"
                title={metric.description}
                onClick={() => setOpen(metric)}
                className="block text-left text-muted text-xs after:absolute after:inset-0"
              >
                {metric.name}
              </button>
              {value ? (
                <>
                  <div
                    className={`font-semibold tabular-nums *:relative ${metric.type === 'text' ? 'line-clamp-3 text-[13px]' : 'text-[15px]'}`}
                  >
                    <ValueText value={value} currency={goal.currency} />
                  </div>
                  <p className="text-[11px] text-muted">
                    {value.author === 'user' ? 'You' : 'Claude'} · {formatMoment(value.asOf)}
                  </p>
                </>
              ) : (
                <p className="py-0.5 font-medium text-[13px] text-accent">Add a value</p>
              )}
            </li>
          );
        })}
      </ul>
      {open === 'editor' ? (
        <MetricsEditor {...state} onClose={close} />
      ) : (
        open && <ValueDialog {...state} metric={open} onClose={close} />
      )}
    </Card>
  );
}
