import { type MouseEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { labelledPoints, tickFormat, valueTicks } from './axes';
import { Bars, Dots, Lines, type Scales, spansOf } from './marks';
import { type ChartProps, formatValue, seriesColour } from './series';

function Readout({ at, x, points, series, currency }: ChartProps & Scales & { at: number }): ReactNode {
  const point = points[at];
  if (!point) return null;
  return (
    <div
      className="pointer-events-none absolute top-0 z-10 w-max max-w-full rounded-lg border bg-surface px-2.5 py-1.5 text-ink text-xs shadow-float"
      // Across from the pointer, where it hides nothing that is being read.
      style={x(at) > 50 ? { left: 0 } : { right: 0 }}
    >
      <p className="font-semibold">{point.label}</p>
      {series.map(
        (name, index) =>
          point.values[index] !== null && (
            <p key={name} className="flex items-center gap-1.5 whitespace-nowrap">
              <span className="size-2 shrink-0 rounded-full" style={{ background: seriesColour(index) }} />
              <span className="mr-auto truncate pr-2 text-muted">{name}</span>
              {formatValue(point.values[index], currency)}
            </p>
          ),
      )}
    </div>
  );
}

function PointLabels({ points, x, hasBands }: ChartProps & Scales & { hasBands: boolean }): ReactNode {
  const row = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (row.current) observer.observe(row.current);
    return () => observer.disconnect();
  }, []);
  const labels = points.map(({ label }) => label);
  const shown = width > 0 ? labelledPoints(labels, width, hasBands) : [];
  // Each slides by its share of the way across, so that those at the ends stay inside.
  const slides = !hasBands || shown.length < labels.length;
  return (
    <div ref={row} className="relative col-start-2 h-5.5">
      {shown.map((at) => (
        <span
          key={at}
          className="absolute bottom-0 max-w-full truncate"
          style={{ left: `${x(at)}%`, translate: `-${slides ? x(at) : 50}%` }}
        >
          {labels[at]}
        </span>
      ))}
    </div>
  );
}

/** The drawing alone. `Chart` gives a screen reader and the keyboard the same figures. */
export function Plot(props: ChartProps): ReactNode {
  const { kind, points, currency, onSelect, height = 170 } = props;
  const [active, setActive] = useState<number | null>(null);
  const hasBands = kind === 'bar' || kind === 'stacked';
  const { ticks, names } = useMemo(() => {
    const ends = points.flatMap(({ values }) =>
      spansOf(
        values.filter((value) => value !== null),
        kind === 'stacked',
      ).map(([, to]) => to),
    );
    const ticks = valueTicks(ends, hasBands);
    return { ticks, names: ticks.map(tickFormat(ticks, currency).format) };
  }, [points, kind, hasBands, currency]);

  const [low = 0, high = 1, last] = [ticks[0], ticks.at(-1), points.length - 1];
  const scales: Scales = {
    x: (at) => 100 * (hasBands || last === 0 ? (at + 0.5) / points.length : at / last),
    y: (value) => (100 * (high - value)) / (high - low),
  };
  const pointAt = ({ clientX, currentTarget }: MouseEvent): number => {
    const { left, width } = currentTarget.getBoundingClientRect();
    const share = (clientX - left) / width;
    return Math.max(
      0,
      Math.min(last, hasBands ? Math.floor(share * points.length) : Math.round(share * last)),
    );
  };
  const drawn = { ...props, ...scales, active };

  return (
    <div
      aria-hidden
      className="grid grid-cols-[auto_1fr] grid-rows-[1fr_auto] gap-x-2 pt-2 pr-1 text-[11px] text-muted tabular-nums"
      style={{ height }}
    >
      <div className="flex flex-col-reverse justify-between whitespace-nowrap text-right leading-0">
        {names.map((name) => (
          <span key={name}>{name}</span>
        ))}
      </div>
      <div className="relative">
        {ticks.map((tick) => (
          <div
            key={tick}
            className={`absolute inset-x-0 border-t ${tick === 0 ? 'border-edge/60' : 'border-line/70'}`}
            style={{ top: `${scales.y(tick)}%` }}
          />
        ))}
        {hasBands && <Bars {...drawn} />}
        {!hasBands && active !== null && (
          <div className="absolute inset-y-0 border-edge border-l" style={{ left: `${scales.x(active)}%` }} />
        )}
        <svg
          aria-hidden
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          className={`absolute size-full overflow-visible ${onSelect ? 'cursor-pointer' : ''}`}
          onPointerMove={(event) => setActive(pointAt(event))}
          onPointerLeave={() => setActive(null)}
          onClick={(event) => onSelect?.(pointAt(event))}
        >
          {!hasBands && <Lines {...drawn} floor={Math.min(high, Math.max(low, 0))} />}
        </svg>
        {!hasBands && <Dots {...drawn} />}
        {active !== null && <Readout {...drawn} at={active} />}
      </div>
      <PointLabels {...drawn} hasBands={hasBands} />
    </div>
  );
}
