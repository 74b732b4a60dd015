import type { Root } from 'hast';
import { lazy, memo, type ReactNode, Suspense } from 'react';
import type { Components } from 'react-markdown';

const Rendered = lazy(() => import('./MarkdownRenderer'));

/** A pass over the parsed text, and the components that draw what it adds. */
export interface MarkdownExtension {
  plugin: () => (tree: Root) => void;
  components: Components;
}

export interface MarkdownProps {
  text: string;
  extension?: MarkdownExtension;
}

/** The parser loads after the first screen, and the plain words show until it has. */
export const Markdown = memo(function Markdown({ text, extension }: MarkdownProps): ReactNode {
  return (
    <div className="prose">
      <Suspense fallback={<p className="whitespace-pre-wrap">{text}</p>}>
        <Rendered text={text} extension={extension} />
      </Suspense>
    </div>
  );
});
