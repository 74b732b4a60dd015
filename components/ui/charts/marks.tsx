import { type ReactNode, useId } from 'react';
import { type ChartProps, isDashed, seriesColour } from './series';

/** Places are percentages of the plot, from its left and its top, so that it fits any width and any paper. */
export interface Scales {
  x: (point: number) => number;
  y: (value: number) => number;
}

type Values = ChartProps['points'][number]['values'];

/** Where each series' bar starts and ends. In a stack, what is negative piles downwards. */
export function spansOf(values: Values, isStacked: boolean): Array<[from: number, to: number]> {
  const ends = { up: 0, down: 0 };
  return values.map(Number).map((value) => {
    const way = value < 0 ? 'down' : 'up';
    const from = isStacked ? ends[way] : 0;
    ends[way] = from + value;
    return [from, from + value];
  });
}

export function Bars({
  kind,
  points,
  y,
  active,
}: ChartProps & Scales & { active: number | null }): ReactNode {
  const isStacked = kind === 'stacked';
  return (
    <div className="absolute inset-0 flex">
      {[...points.entries()].map(([at, { values }]) => (
        <div key={at} className={`min-w-0 flex-1 rounded-md ${at === active ? 'bg-ink/5' : ''}`}>
          <div
            className="relative mx-auto h-full w-[70%]"
            style={{ maxWidth: isStacked ? 32 : 22 * values.length }}
          >
            {[...spansOf(values, isStacked).entries()].map(([index, [from, to]]) => (
              <div
                key={index}
                className={`absolute ${isStacked ? 'rounded-xs' : to < 0 ? 'rounded-b' : 'rounded-t'}`}
                style={{
                  background: seriesColour(index),
                  left: isStacked ? 0 : `${(index / values.length) * 100}%`,
                  width: `max(1px, ${isStacked ? 100 : 100 / values.length}% - 2px)`,
                  top: `${y(Math.max(from, to))}%`,
                  height:
                    from === to ? 0 : `max(1px, ${Math.abs(y(to) - y(from))}% - ${Number(isStacked)}px)`,
                }}
              />
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}

/** A series' unbroken stretches, each as its points' places. */
function runsOf({ points, x, y }: ChartProps & Scales, index: number): Array<Array<[number, number]>> {
  const runs: Array<Array<[number, number]>> = [[]];
  for (const [at, { values }] of points.entries()) {
    const value = values[index] ?? null;
    if (value === null) runs.push([]);
    else runs.at(-1)?.push([x(at), y(Number(value))]);
  }
  return runs.filter((run) => run.length > 0);
}

/** Goes in an `<svg>` of 100 by 100. The first series is drawn last, on top. */
export function Lines(props: ChartProps & Scales & { floor: number }): ReactNode {
  const id = useId();
  return [...props.series.keys()].reverse().map((index) => {
    const dashed = isDashed(props, index);
    const runs = runsOf(props, index);
    const floor = props.y(props.floor);
    return (
      <g key={index} color={seriesColour(index)}>
        {!dashed && (index === 0 || props.kind === 'area') && (
          <>
            <linearGradient id={id + index} x2="0" y2="1">
              <stop stopColor="currentColor" stopOpacity={0.22} />
              <stop offset="1" stopColor="currentColor" stopOpacity={0.02} />
            </linearGradient>
            <path
              fill={`url(#${id + index})`}
              d={runs.map((run) => `M${run[0]?.[0]},${floor}L${run.join(' ')}V${floor}Z`).join('')}
            />
          </>
        )}
        <path
          // A step of no length gives a lone point its dot.
          d={runs.map((run) => `M${run.join(' ')}h0`).join('')}
          fill="none"
          stroke="currentColor"
          strokeWidth={dashed ? 1.5 : 2}
          strokeDasharray={dashed ? '3 5' : undefined}
          strokeLinecap="round"
          strokeLinejoin="round"
          vectorEffect="non-scaling-stroke"
        />
      </g>
    );
  });
}

/** On the point under the pointer, or else where each solid line ends. */
export function Dots(props: ChartProps & Scales & { active: number | null }): ReactNode {
  const { series, points, x, y, active } = props;
  return [...series.keys()].reverse().map((index) => {
    const at = active ?? points.findLastIndex(({ values }) => values[index] !== null);
    const value = points[at]?.values[index] ?? null;
    if (value === null || (active === null && isDashed(props, index))) return null;
    return (
      <span
        key={index}
        className="pointer-events-none absolute size-2 -translate-1/2 rounded-full ring-2 ring-surface"
        style={{ left: `${x(at)}%`, top: `${y(Number(value))}%`, background: seriesColour(index) }}
      />
    );
  });
}
