import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';

interface TabsProps<T extends string> {
  label: string;
  tabs: ReadonlyArray<readonly [value: T, label: string]>;
  value: T;
  onChange: (value: T) => void;
  /** Wraps onto more lines instead of scrolling sideways. */
  wrap?: boolean;
}

/** Shows a mouse that there are more tabs, and scrolls to them. The keyboard has the arrow keys. */
function MoreTabs({ list }: { list: RefObject<HTMLDivElement | null> }): ReactNode {
  const [more, setMore] = useState({ before: false, after: false });
  useEffect(() => {
    const box = list.current;
    if (!box) return;
    const measure = (): void =>
      setMore({ before: box.scrollLeft > 1, after: box.scrollLeft + box.clientWidth < box.scrollWidth - 1 });
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    box.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      box.removeEventListener('scroll', measure);
    };
  }, [list]);
  const edge = (direction: 1 | -1, side: string): ReactNode => (
    <button
      type="button"
      aria-hidden
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() =>
        list.current?.scrollBy({ left: direction * list.current.clientWidth * 0.7, behavior: 'smooth' })
      }
      className={`absolute inset-y-0 flex w-9 items-center from-55% from-paper px-1 text-muted hover:text-ink ${side}`}
    >
      {direction === 1 ? <ChevronRight /> : <ChevronLeft />}
    </button>
  );
  return (
    <>
      {more.before && edge(-1, '-left-2.5 bg-linear-to-r')}
      {more.after && edge(1, '-right-2.5 justify-end bg-linear-to-l')}
    </>
  );
}

export function Tabs<T extends string>({ label, tabs, value, onChange, wrap }: TabsProps<T>): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const index = tabs.findIndex(([tab]) => tab === value);
  useEffect(() => {
    const box = list.current;
    if (wrap || !box) return;
    // Also when the panel is made narrower.
    const observer = new ResizeObserver(() =>
      box.children[index]?.scrollIntoView({ block: 'nearest', inline: 'center' }),
    );
    observer.observe(box);
    return () => observer.disconnect();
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
    <div className="relative">
      <div
        ref={list}
        role="tablist"
        aria-label={label}
        onKeyDown={move}
        className={`flex gap-1 ${wrap ? 'flex-wrap' : 'scroll-px-8 overflow-x-auto [scrollbar-width:none]'}`}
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
      {!wrap && <MoreTabs list={list} />}
    </div>
  );
}
