import { lazy, type ReactNode, Suspense } from 'react';
import { RankedBars } from './RankedBars';
import { type ChartProps, formatValue, seriesColour } from './series';

const Plot = lazy(() => import('./Plot'));

/** The same figures as a list, for a screen reader. A point's button shows itself when it has the focus. */
function Figures({ points, series, currency, onSelect, selected }: ChartProps): ReactNode {
  return (
    <ul>
      {[...points.entries()].map(([at, { label, values }]) => {
        const text = `${label}: ${series.map((name, index) => `${name} ${formatValue(values[index], currency)}`).join(', ')}`;
        return onSelect ? (
          <li key={at}>
            <button
              type="button"
              aria-current={at === selected || undefined}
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

/** Every chart. The drawing library loads with the first one that needs it. */
export function Chart(props: ChartProps): ReactNode {
  const { kind, title, series, height = 170 } = props;
  if (kind === 'ranked') return <RankedBars {...props} />;
  return (
    <figure aria-label={title} className="relative min-w-0">
      <div aria-hidden style={{ height }}>
        <Suspense>
          <Plot {...props} />
        </Suspense>
      </div>
      {series.length > 1 && (
        <div aria-hidden className="mt-1 flex flex-wrap justify-center gap-x-3 text-muted text-xs">
          {series.map((name, index) => (
            <span key={name} className="flex items-center gap-1.5">
              <span className="size-2 rounded-full" style={{ background: seriesColour(index) }} />
              {name}
            </span>
          ))}
        </div>
      )}
      <Figures {...props} />
    </figure>
  );
}
