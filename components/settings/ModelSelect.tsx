import type { ReactNode } from 'react';
import { useQuery } from '@/components/app/context';
import { Select } from '@/components/ui/Field';
import { chooseModel, listModels } from '@/lib/claude/models';

interface ModelSelectProps {
  label: string;
  value: string | null;
  /** What no choice falls back to, before NeoCash's own default. */
  fallback?: string | null;
  onChange: (model: string | null) => void;
}

export function ModelSelect({ label, value, fallback = null, onChange }: ModelSelectProps): ReactNode {
  const models = useQuery(listModels);
  if (!models) return null;
  const used = chooseModel(models, 'chat', [value, fallback]);
  const isRetired = value !== null && used?.id !== value;
  const offered = models.filter((model) => !model.deprecated || model.id === value);
  return (
    <Select
      label={label}
      hint={isRetired ? `${value} is no longer available, so ${used?.name} answers.` : used?.description}
      value={isRetired ? '' : (value ?? '')}
      options={[
        ['', `Default (${chooseModel(models, 'chat', [fallback])?.name})`],
        ...offered.map(({ id, name }) => [id, name] as const),
      ]}
      onChange={(id) => onChange(id || null)}
    />
  );
}
