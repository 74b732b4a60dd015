import type { ReactNode } from 'react';
import { lineBounds, type Mention } from '@/lib/figures/source';

const MOST_AROUND = 6000;

function showMark(element: HTMLElement | null): void {
  // After the dialog has opened, since nothing scrolls before that.
  requestAnimationFrame(() => element?.scrollIntoView({ block: 'center' }));
}

/** The source's text, with the amount's line highlighted. */
export function Passage({ mention, verbatim }: { mention: Mention; verbatim: boolean }): ReactNode {
  const { text, start, end } = mention;
  const [from, to] = verbatim ? lineBounds(mention) : [start, end];
  const look = verbatim ? 'font-mono text-[11px] text-muted' : '';
  return (
    <div
      // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
      tabIndex={0}
      className={`max-h-[45dvh] overflow-y-auto whitespace-pre-wrap rounded-xl border bg-surface p-3 leading-relaxed ${look}`}
    >
      {text.slice(Math.max(0, from - MOST_AROUND), from)}
      <mark
        ref={showMark}
        className={`rounded bg-accent-soft text-ink ${verbatim ? '-mx-1.5 block px-1.5 py-1' : 'px-0.5'}`}
      >
        {text.slice(from, start)}
        <strong className="font-bold text-accent">{text.slice(start, end)}</strong>
        {text.slice(end, to)}
      </mark>
      {text.slice(to, to + MOST_AROUND).replace(verbatim ? /^\n/ : '', '')}
    </div>
  );
}
