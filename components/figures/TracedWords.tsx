import type { ReactNode } from 'react';
import { figuresIn } from '@/lib/figures/figures';
import { TracedFigure } from './TracedFigure';

/** Plain text whose amounts are traced, inside `Traced`. */
export function TracedWords({ text }: { text: string }): ReactNode {
  const figures = figuresIn(text);
  return (
    <>
      {figures.flatMap((figure, index) => [
        text.slice(figures[index - 1]?.end ?? 0, figure.start),
        <TracedFigure key={figure.start} figure={figure}>
          {text.slice(figure.start, figure.end)}
        </TracedFigure>,
      ])}
      {text.slice(figures.at(-1)?.end)}
    </>
  );
}
