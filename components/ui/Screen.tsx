import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { TONES, type Tone } from './tones';

/** A place's scrolling column. `narrow` is for running text. */
export function Screen({ narrow, children }: { narrow?: boolean; children: ReactNode }): ReactNode {
  return (
    <div className="relative min-h-0 flex-1 overflow-y-auto">
      <div className={`space-y-3 p-3 ${narrow ? 'mx-auto max-w-3xl md:px-6' : 'md:column'}`}>{children}</div>
    </div>
  );
}

export function Card({
  title,
  action,
  children,
}: {
  title?: string;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="min-w-0 space-y-3 rounded-2xl border bg-surface p-3.5 shadow-card">
      {title && (
        <header className="flex items-center justify-between gap-2">
          <h2 className="font-display font-medium text-base">{title}</h2>
          {action}
        </header>
      )}
      {children}
    </section>
  );
}

/** How a list stands, beside the way to add to it. */
export function ListHeader({
  title,
  note,
  children,
}: {
  title: string;
  note?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="flex items-center justify-between gap-2 pl-1">
      <div className="min-w-0">
        <p role="status" className="font-display font-medium text-lg leading-tight">
          {title}
        </p>
        {note && <p className="text-muted text-xs tabular-nums">{note}</p>}
      </div>
      {children}
    </div>
  );
}

/** Rows in one card, each an `<li>`. */
export function List({ className = '', ...rest }: ComponentProps<'ul'>): ReactNode {
  return (
    <ul
      className={`divide-y overflow-hidden rounded-2xl border bg-surface shadow-card ${className}`}
      {...rest}
    />
  );
}

export function RowButton({ className = '', ...rest }: ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      className={`flex w-full min-w-0 items-center gap-3 px-3.5 py-2.5 text-left transition-colors hover:bg-sunken/60 focus-visible:-outline-offset-2 ${className}`}
      {...rest}
    />
  );
}

export interface Tile {
  icon: LucideIcon;
  tone?: Tone;
}

export function IconTile({ icon: Icon, tone = 'accent' }: Tile): ReactNode {
  return (
    <span className={`grid size-8 shrink-0 place-items-center rounded-lg ${TONES[tone]}`}>
      <Icon />
    </span>
  );
}

interface EmptyStateProps extends Tile {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}

export function EmptyState({
  icon: Icon,
  tone = 'accent',
  title,
  action,
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-xs flex-col items-center gap-2 px-4 py-10 text-balance text-center md:max-w-md md:pt-20">
      <span
        className={`mb-3 grid size-14 place-items-center rounded-full ring-8 ring-current/5 ${TONES[tone]}`}
      >
        <Icon className="size-6" />
      </span>
      <h2 className="font-display font-medium text-xl leading-snug md:text-2xl">{title}</h2>
      <p className="text-muted">{children}</p>
      {action && <div className="mt-2 grid gap-2 md:flex md:*:whitespace-nowrap">{action}</div>}
    </div>
  );
}

export function Loading(): ReactNode {
  return (
    <div role="status" aria-label="Loading" className="grid flex-1 place-items-center py-12 text-muted">
      <LoaderCircle className="size-5 animate-spin" />
    </div>
  );
}
