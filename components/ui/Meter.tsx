import type { ReactNode } from 'react';

const FILLS = { accent: 'bg-accent', warn: 'bg-series-2', danger: 'bg-danger' };

export function Meter({
  label,
  share,
  tone = 'accent',
  mark,
}: {
  label: string;
  share: number;
  tone?: keyof typeof FILLS;
  /** A share to compare with, such as a target, drawn as a tick. */
  mark?: number;
}): ReactNode {
  const percent = Math.min(100, Math.max(0, share * 100));
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.round(percent)}
      className="relative h-1.5 rounded-full bg-sunken"
    >
      <div
        className={`h-full rounded-full transition-[width] ${FILLS[tone]}`}
        style={{ width: `${percent}%` }}
      />
      {mark !== undefined && (
        <div
          className="absolute -inset-y-0.75 -ml-px w-0.5 rounded-full bg-ink/70"
          style={{ left: `${mark * 100}%` }}
        />
      )}
    </div>
  );
}
