import type { ReactNode } from 'react';
import { seriesColour } from '@/components/ui/charts/series';

export interface Part {
  name: string;
  size: number;
  text: string;
}

/** A whole in parts, with a legend that gives their figures. */
export function SplitBar({ parts }: { parts: Part[] }): ReactNode {
  const shown = parts
    .map((part, at) => ({ ...part, background: seriesColour(at) }))
    .filter(({ size }) => size > 0);
  return (
    <div className="space-y-1.5">
      <div aria-hidden className="flex h-2.5 gap-0.5 overflow-hidden rounded-full">
        {shown.map(({ name, size, background }) => (
          <span key={name} className="min-w-1" style={{ flexGrow: size, background }} />
        ))}
      </div>
      <ul className="flex flex-wrap gap-x-4 gap-y-0.5 text-xs">
        {shown.map(({ name, text, background }) => (
          <li key={name} className="flex items-center gap-1.5">
            <span className="size-2 rounded-full" style={{ background }} />
            <span className="text-muted">{name}</span>{' '}
            <span className="font-medium tabular-nums">{text}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
