import type { ReactNode } from 'react';

export function Highlighted({ text, query = '' }: { text: string; query?: string }): ReactNode {
  const words = query.match(/[\p{L}\d]{2,}/gu);
  if (!words) return text;
  return [...text.split(new RegExp(`(${words.join('|')})`, 'giu')).entries()].map(([place, piece]) =>
    place % 2 === 1 ? (
      <mark key={place} className="rounded-sm bg-warn-soft font-semibold text-ink">
        {piece}
      </mark>
    ) : (
      piece
    ),
  );
}
