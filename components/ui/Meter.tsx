import type { ReactNode } from 'react';

const FILLS = { accent: 'bg-accent', warn: 'bg-warn', danger: 'bg-danger' };

export function Meter({
  label,
  share,
  tone = 'accent',
}: {
  label: string;
  share: number;
  tone?: keyof typeof FILLS;
}): ReactNode {
  const percent = Math.min(100, Math.max(0, share * 100));
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.round(percent)}
      className="h-1.5 overflow-hidden rounded-full bg-sunken"
    >
      <div
        className={`h-full rounded-full transition-[width] ${FILLS[tone]}`}
        style={{ width: `${percent}%` }}
      />
    </div>
  );
}
