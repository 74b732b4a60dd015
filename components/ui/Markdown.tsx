import { lazy, memo, type ReactNode, Suspense } from 'react';

const Rendered = lazy(() => import('./MarkdownRenderer'));

/** The parser loads after the first screen, and the plain words show until it has. */
export const Markdown = memo(function Markdown({ text }: { text: string }): ReactNode {
  return (
    <div className="prose">
      <Suspense fallback={<p className="whitespace-pre-wrap">{text}</p>}>
        <Rendered text={text} />
      </Suspense>
    </div>
  );
});
