import type { ReactNode } from 'react';

interface HeadlineProps {
  label: string;
  value: string;
  /** A line under the figure. */
  note?: ReactNode;
  isBad?: boolean;
  facts: Array<[label: string, value: string]>;
  action?: ReactNode;
  children?: ReactNode;
}

/** A screen's main figure, with a few lesser ones that move up beside it where there is room. */
export function Headline({ label, value, note, isBad, facts, action, children }: HeadlineProps): ReactNode {
  return (
    <section aria-label={label} className="space-y-3 rounded-2xl border bg-surface p-3.5 shadow-card">
      <div className="grid grid-cols-[1fr_auto] gap-y-3 md:grid-cols-[1fr_auto_auto] md:gap-x-10">
        <div className="col-span-2 col-start-1 row-start-1 min-w-0 md:col-span-1">
          <h2 className="min-h-7 content-center text-muted text-xs">{label}</h2>
          <p className={`font-display font-medium text-3xl tabular-nums ${isBad ? 'text-danger' : ''}`}>
            {value}
          </p>
          {note && <p className="mt-0.5 text-[13px] text-muted">{note}</p>}
        </div>
        <div className="col-start-2 row-start-1 md:col-start-3">{action}</div>
        <dl className="col-span-2 flex flex-wrap gap-x-5 gap-y-2 empty:hidden md:col-span-1 md:col-start-2 md:row-start-1 md:gap-x-10 md:self-center">
          {facts.map(([name, figure]) => (
            <div key={name}>
              <dt className="text-muted text-xs">{name}</dt>
              <dd className="font-medium tabular-nums md:text-base">{figure}</dd>
            </div>
          ))}
        </dl>
      </div>
      {children}
    </section>
  );
}
