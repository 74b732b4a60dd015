import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';

interface TabsProps<T extends string> {
  label: string;
  tabs: ReadonlyArray<readonly [value: T, label: string]>;
  value: T;
  onChange: (value: T) => void;
  /** Wraps onto more lines instead of scrolling sideways. */
  wrap?: boolean;
}

export function Tabs<T extends string>({ label, tabs, value, onChange, wrap }: TabsProps<T>): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const index = tabs.findIndex(([tab]) => tab === value);
  useEffect(() => {
    if (!wrap) list.current?.children[index]?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [index, wrap]);

  const move = (event: KeyboardEvent): void => {
    const steps: Record<string, number> = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 };
    const step = steps[event.key];
    const tab = step === undefined ? undefined : tabs.at(step % tabs.length);
    if (!tab) return;
    event.preventDefault();
    onChange(tab[0]);
    list.current?.querySelectorAll('button')[tabs.indexOf(tab)]?.focus();
  };

  return (
    <div
      ref={list}
      role="tablist"
      aria-label={label}
      onKeyDown={move}
      className={`flex gap-1 ${wrap ? 'flex-wrap' : 'overflow-x-auto [scrollbar-width:none]'}`}
    >
      {tabs.map(([tab, name]) => (
        <button
          key={tab}
          type="button"
          role="tab"
          aria-selected={tab === value}
          tabIndex={tab === value ? 0 : -1}
          onClick={() => onChange(tab)}
          className="min-h-8 shrink-0 rounded-full px-3 font-medium text-[13px] text-muted transition-colors hover:text-ink focus-visible:-outline-offset-2 aria-selected:bg-accent-soft aria-selected:text-accent"
        >
          {name}
        </button>
      ))}
    </div>
  );
}
