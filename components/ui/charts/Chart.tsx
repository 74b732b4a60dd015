import type { ReactNode } from 'react';
import { Plot } from './Plot';
import { RankedBars } from './RankedBars';
import { type ChartProps, formatValue, isDashed, seriesColour } from './series';

/** The same figures as a list, for a screen reader. A point's button shows itself when it has the focus. */
function Figures({ points, series, currency, onSelect }: ChartProps): ReactNode {
  return (
    <ul>
      {[...points.entries()].map(([at, { label, values }]) => {
        const text = `${label}: ${series.map((name, index) => `${name} ${formatValue(values[index], currency)}`).join(', ')}`;
        return onSelect ? (
          <li key={at}>
            <button
              type="button"
              onClick={() => onSelect(at)}
              className="not-focus:sr-only absolute inset-x-0 top-0 rounded-lg border bg-surface px-2 py-1 text-xs shadow-float"
            >
              {text}
            </button>
          </li>
        ) : (
          <li key={at} className="sr-only">
            {text}
          </li>
        );
      })}
    </ul>
  );
}

export function Chart(props: ChartProps): ReactNode {
  const { kind, title, series } = props;
  if (kind === 'ranked') return <RankedBars {...props} />;
  return (
    <figure aria-label={title} className="relative min-w-0">
      <Plot {...props} />
      {series.length > 1 && (
        <div aria-hidden className="mt-2 flex flex-wrap justify-center gap-x-3 gap-y-0.5 text-muted text-xs">
          {series.map((name, index) => (
            <span key={name} className="flex items-center gap-1.5">
              <span
                className={isDashed(props, index) ? 'w-3 border-t-2 border-dotted' : 'rounded-full border-4'}
                style={{ borderColor: seriesColour(index) }}
              />
              {name}
            </span>
          ))}
        </div>
      )}
      <Figures {...props} />
    </figure>
  );
}
