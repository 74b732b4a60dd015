import type { ReactNode } from 'react';
import { IconTile, List, type Tile } from './Screen';

const COLUMN = 'min-w-0 space-y-3 empty:hidden';

/** Side by side in a tab, and one after the other in the panel. */
export function Columns({ first, second }: { first: ReactNode; second: ReactNode }): ReactNode {
  return (
    <div className="grid items-start gap-3 lg:auto-cols-fr lg:grid-flow-col">
      <div className={COLUMN}>{first}</div>
      <div className={COLUMN}>{second}</div>
    </div>
  );
}

/** A titled list, whose children are `<li>`. */
export function Group({
  title,
  aside,
  children,
}: {
  title: string;
  aside?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title} className="space-y-1">
      <header className="flex min-h-7 items-center justify-between gap-2 px-1 font-medium text-muted text-xs">
        <h2 className="truncate">{title}</h2>
        <span className="shrink-0 tabular-nums">{aside}</span>
      </header>
      <List>{children}</List>
    </section>
  );
}

interface RowTextProps extends Partial<Tile> {
  name: string;
  value: ReactNode;
  /** The second line's two ends. */
  detail?: ReactNode;
  aside?: ReactNode;
  /** Goes between the two lines, such as a meter. */
  children?: ReactNode;
}

export function RowText({ icon, tone, name, value, detail, aside, children }: RowTextProps): ReactNode {
  return (
    <>
      {icon && <IconTile icon={icon} tone={tone} />}
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap justify-between gap-x-2 font-medium">
          <span className="line-clamp-2 flex-1 basis-20 py-px leading-[18px]">{name}</span>{' '}
          <span className="tabular-nums">{value}</span>
        </div>
        {children && <div className="my-1.5">{children}</div>}
        <div className="flex flex-wrap justify-between gap-x-2 text-muted text-xs">
          <span className="min-w-0 flex-1 basis-24">{detail}</span>{' '}
          <span className="tabular-nums">{aside}</span>
        </div>
      </div>
    </>
  );
}

export function Footnote({ children }: { children: ReactNode }): ReactNode {
  return <p className="text-muted text-xs">{children}</p>;
}
