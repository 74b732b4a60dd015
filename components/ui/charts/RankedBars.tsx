import { type ReactNode, useState } from 'react';
import { type ChartProps, formatValue } from './series';

const ROW = 'block w-full rounded-lg px-2 py-1.5 text-left text-[13px]';

/** The first series, a bar to a line, in the order given. */
export function RankedBars({
  title,
  points,
  currency,
  onSelect,
  foldAfter = Infinity,
}: ChartProps): ReactNode {
  const [open, setOpen] = useState(false);
  const shown = open || points.length <= foldAfter + 1 ? points : points.slice(0, foldAfter);
  const largest = Math.max(...points.map(({ values }) => Math.abs(Number(values[0]))), Number.MIN_VALUE);
  return (
    <ul aria-label={title} className="-mx-2">
      {[...shown.entries()].map(([at, { label, values }]) => {
        const value = Number(values[0]);
        const bar = (
          <>
            <span className="flex justify-between gap-3">
              <span className="line-clamp-2">{label}</span>{' '}
              <span className="shrink-0 font-medium tabular-nums">{formatValue(values[0], currency)}</span>
            </span>
            <span className="mt-1 block h-1.5 rounded-full bg-sunken">
              <span
                className={`block h-full min-w-1.5 rounded-full ${value < 0 ? 'bg-series-2' : 'bg-accent'}`}
                style={{ width: `${(Math.abs(value) / largest) * 100}%` }}
              />
            </span>
          </>
        );
        return (
          <li key={at}>
            {onSelect ? (
              <button type="button" className={`${ROW} hover:bg-sunken/60`} onClick={() => onSelect(at)}>
                {bar}
              </button>
            ) : (
              <div className={ROW}>{bar}</div>
            )}
          </li>
        );
      })}
      {shown.length < points.length && (
        <li>
          <button type="button" className={`${ROW} font-medium text-accent`} onClick={() => setOpen(true)}>
            Show all {points.length}
          </button>
        </li>
      )}
    </ul>
  );
}
