import type { ReactNode } from 'react';
import { Markdown, type MarkdownExtension } from '@/components/ui/Markdown';
import { markFigures } from './mark-figures';
import { useTracer } from './Traced';
import { TracedFigure } from './TracedFigure';

const FIGURES: MarkdownExtension = {
  plugin: markFigures,
  components: {
    data: ({ node, children }) => {
      const traced = node?.data?.traced;
      if (!traced) return children;
      return (
        <TracedFigure figure={traced.figure} inert={traced.inert}>
          {traced.text}
        </TracedFigure>
      );
    },
  },
};

/** Markdown whose amounts are traced, once there is a tracer. */
export function TracedMarkdown({ text }: { text: string }): ReactNode {
  return <Markdown text={text} extension={useTracer() ? FIGURES : undefined} />;
}
