import { ArrowUp, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from '@/components/ui/Button';
import { Select, TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { Notice } from '@/components/ui/Notice';
import { type MetricDraft, MOST_METRICS } from '@/lib/goals/edit/dashboard';
import type { GoalState } from '@/lib/goals/state';
import { CURRENT_AMOUNT } from '@/lib/goals/values';
import { useEdit } from './useEdit';

const TYPES = [
  ['currency', 'Money'],
  ['percent', 'Percent'],
  ['number', 'Number'],
  ['date', 'Date'],
  ['boolean', 'Yes or no'],
  ['text', 'Text'],
] as const;

type Row = MetricDraft & { key: string };

export function MetricsEditor({ goal, values, onClose }: GoalState & { onClose: () => void }): ReactNode {
  const edit = useEdit(goal.id);
  const [rows, setRows] = useState<Row[]>(() =>
    goal.dashboardSchema.map((metric) => ({ ...metric, key: metric.id })),
  );
  const set = (index: number, patch: Partial<Row>): void =>
    setRows(rows.map((row, at) => (at === index ? { ...row, ...patch } : row)));
  const losing = goal.dashboardSchema.filter(
    ({ id }) =>
      id !== CURRENT_AMOUNT &&
      !rows.some((row) => row.id === id) &&
      values.some(({ metricId }) => metricId === id),
  );
  const add = (): void =>
    setRows([...rows, { key: crypto.randomUUID(), name: '', type: 'currency', description: '' }]);
  return (
    <FormDialog
      title="Edit metrics"
      onSubmit={() => edit({ metrics: rows }, 'Changed a dashboard')}
      onClose={onClose}
    >
      {rows.map((row, index) => (
        <fieldset
          key={row.key}
          aria-label={`Metric ${index + 1}`}
          className="min-w-0 space-y-2 rounded-xl bg-sunken/60 p-2 text-[13px]"
        >
          <div className="flex gap-2">
            <TextField
              label="Name"
              hideLabel
              placeholder="Name"
              className="flex-1 font-medium"
              value={row.name}
              onChange={(name) => set(index, { name })}
            />
            <Select
              label="Type"
              hideLabel
              className="w-26 shrink-0"
              value={row.type}
              options={TYPES}
              onChange={(type) => set(index, { type })}
            />
          </div>
          <div className="flex items-center gap-0.5">
            <TextField
              label="What goes in it"
              hideLabel
              placeholder="What goes in it"
              className="mr-1 flex-1"
              value={row.description}
              onChange={(description) => set(index, { description })}
            />
            <IconButton
              small
              label="Move up"
              icon={ArrowUp}
              disabled={index === 0}
              onClick={() => setRows(rows.toSpliced(index, 1).toSpliced(index - 1, 0, row))}
            />
            <IconButton
              small
              label="Remove"
              icon={Trash2}
              onClick={() => setRows(rows.toSpliced(index, 1))}
            />
          </div>
        </fieldset>
      ))}
      <Button small icon={Plus} disabled={rows.length >= MOST_METRICS} onClick={add}>
        Add a metric
      </Button>
      {losing.length > 0 && (
        <Notice tone="warn">Saving deletes the values of {losing.map(({ name }) => name).join(', ')}.</Notice>
      )}
    </FormDialog>
  );
}
