import { type MouseEvent, type ReactNode, useEffect, useState } from 'react';
import {
  Area,
  Bar,
  type BarShapeProps,
  CartesianGrid,
  ComposedChart,
  type DotItemDotProps,
  Line,
  Rectangle,
  ResponsiveContainer,
  Tooltip,
  usePlotArea,
  XAxis,
  YAxis,
  ZIndexLayer,
} from 'recharts';
import { type ChartProps, formatValue, seriesColour } from './series';

const ON_TOP = 3000;
const AXIS = { tickLine: false, axisLine: false, tick: { fill: 'var(--color-muted)', fontSize: 11 } };

function Readout({ at, points, series, currency }: ChartProps & { at: number }): ReactNode {
  const point = points[at];
  if (!point) return null;
  return (
    <div className="rounded-lg border bg-surface px-2.5 py-1.5 text-xs shadow-float">
      <p className="font-semibold">{point.label}</p>
      {series.map((name, index) => (
        <p key={name} className="flex items-center gap-1.5 whitespace-nowrap">
          <span className="size-2 rounded-full" style={{ background: seriesColour(index) }} />
          <span className="mr-auto pr-2 text-muted">{name}</span>
          <span className="tabular-nums">{formatValue(point.values[index], currency)}</span>
        </p>
      ))}
    </div>
  );
}

function drawSeries({ kind, selected, points, dashedFrom }: ChartProps, index: number): ReactNode {
  const colour = seriesColour(index);
  const common = { dataKey: `v${index}`, isAnimationActive: false };
  const stroke = { stroke: colour, strokeWidth: 2, dot: points.length < 3 };
  if (kind === 'line' && dashedFrom !== undefined) {
    const end = points.findLastIndex(({ values }) => values[index] !== null);
    const dot = ({ cx, cy, index: at }: DotItemDotProps): ReactNode =>
      at === end && <circle cx={cx} cy={cy} r={4} fill={colour} />;
    const style = index < dashedFrom ? { dot } : { dot: false, strokeDasharray: '4 4', strokeWidth: 1.5 };
    return <Line key={index} {...common} {...stroke} {...style} />;
  }
  if (kind === 'line') return <Line key={index} {...common} {...stroke} />;
  if (kind === 'area') return <Area key={index} {...common} {...stroke} fill={colour} fillOpacity={0.12} />;
  const shape = ({ x, y, width, height, payload }: BarShapeProps): ReactNode => (
    <Rectangle
      {...{ x, y, width, height }}
      fill={colour}
      radius={kind === 'bar' ? [3, 3, 0, 0] : 0}
      opacity={selected === undefined || selected === payload.at ? 1 : 0.4}
    />
  );
  return (
    <Bar
      key={index}
      {...common}
      stackId={kind === 'stacked' ? 'all' : undefined}
      maxBarSize={28}
      shape={shape}
    />
  );
}

/** The library's own click knows only the point last hovered over, which a tap has not done. */
function ClickArea({ kind, points, onSelect }: ChartProps): ReactNode {
  const area = usePlotArea();
  const select = ({ clientX, currentTarget }: MouseEvent): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    const share = Math.min(1, Math.max(0, (clientX - left) / width));
    const last = points.length - 1;
    onSelect?.(
      kind === 'line' || kind === 'area'
        ? Math.round(share * last)
        : Math.min(last, Math.floor(share * points.length)),
    );
  };
  return (
    <ZIndexLayer zIndex={ON_TOP}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: Chart has a button for each point */}
      <rect {...area} fill="transparent" cursor="pointer" onClick={select} />
    </ZIndexLayer>
  );
}

let lastTurn: Promise<void> = Promise.resolve();

const STEPS = { frame: 1, series: 2, axes: 3, rest: 4 };

/** The library draws all at once, in too long a task. So each chart is put together in steps, a task apart. */
function useStep(): number {
  const [step, setStep] = useState(0);
  useEffect(() => {
    if (step === STEPS.rest) return;
    lastTurn = lastTurn
      .then(() => new Promise((resolve) => setTimeout(resolve)))
      .then(() => setStep(step + 1));
  }, [step]);
  return step;
}

export default function Plot(props: ChartProps): ReactNode {
  const step = useStep();
  if (step < STEPS.frame) return null;
  const { kind, points, series, currency, onSelect } = props;
  const data = points.map(({ values }, at) => ({
    at,
    ...Object.fromEntries(values.map((value, index) => [`v${index}`, value === null ? null : Number(value)])),
  }));
  const short = new Intl.NumberFormat(undefined, {
    notation: 'compact',
    maximumSignificantDigits: 3,
    ...(currency && { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }),
  });
  return (
    <ResponsiveContainer className={step < STEPS.rest ? 'invisible' : undefined}>
      <ComposedChart
        data={data}
        accessibilityLayer={false}
        stackOffset="sign"
        barGap={1}
        margin={{ top: 6, right: 4, bottom: 0, left: 0 }}
        className="[&_*]:outline-none"
      >
        {step >= STEPS.rest && <CartesianGrid vertical={false} stroke="var(--color-line)" />}
        {step >= STEPS.axes && (
          <XAxis
            {...AXIS}
            dataKey="at"
            height={25}
            tickMargin={5}
            minTickGap={10}
            tickFormatter={(at: number) => points[at]?.label ?? ''}
          />
        )}
        {step >= STEPS.axes && (
          <YAxis
            {...AXIS}
            width="auto"
            tickCount={5}
            niceTicks="snap125"
            domain={kind === 'line' ? ['auto', 'auto'] : undefined}
            tickFormatter={(value: number) => short.format(value)}
          />
        )}
        {step >= STEPS.rest && (
          <Tooltip
            isAnimationActive={false}
            cursor={{ stroke: 'var(--color-edge)' }}
            content={({ active, label }) => active && <Readout {...props} at={Number(label)} />}
          />
        )}
        {step >= STEPS.series && series.map((_, index) => drawSeries(props, index))}
        {onSelect && <ClickArea {...props} />}
      </ComposedChart>
    </ResponsiveContainer>
  );
}
