import type { Element, ElementContent, Root } from 'hast';
import type { ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { isFigure, TableFrame } from './DataTable';
import { ExternalLink } from './ExternalLink';
import type { MarkdownProps } from './Markdown';

const COMPONENTS: Components = {
  a: ({ href, children }) => <ExternalLink href={href}>{children}</ExternalLink>,
  // Loading an image would tell its host whatever the address holds.
  img: ({ alt }) => <span className="text-muted">[Image{alt && `: ${alt}`}]</span>,
  input: ({ checked }) => <span>{checked ? '☑' : '☐'}</span>,
  table: ({ children }) => <TableFrame>{children}</TableFrame>,
};

function descendants(node: Root | Element, tags: string[]): Element[] {
  const elements = node.children.flatMap((child) => (child.type === 'element' ? child : []));
  return elements.flatMap((child) => (tags.includes(child.tagName) ? child : descendants(child, tags)));
}

function textIn(node: ElementContent): string {
  return node.type === 'element'
    ? node.children.map(textIn).join('')
    : node.type === 'text'
      ? node.value
      : '';
}

/** Models seldom mark a column's alignment, and figures compare best when their digits line up. */
function alignFigures(): (tree: Root) => void {
  return (tree) => {
    for (const table of descendants(tree, ['table'])) {
      const rows = descendants(table, ['tr']).map((row) => descendants(row, ['th', 'td']));
      rows[0]?.forEach((_, column) => {
        const cells = rows.flatMap((row) => row[column] ?? []);
        const texts = cells
          .slice(1)
          .map(textIn)
          .filter((text) => /[\p{L}\d]/u.test(text));
        if (column === 0 || texts.length === 0 || !texts.every(isFigure)) return;
        for (const cell of cells)
          cell.properties.className = ['text-right', ...(cell.tagName === 'td' ? ['whitespace-nowrap'] : [])];
      });
    }
  };
}

export default function MarkdownRenderer({ text, extension }: MarkdownProps): ReactNode {
  return (
    // One tilde means "about" in "~$50 to ~$80", not a strike-through.
    <ReactMarkdown
      remarkPlugins={[[remarkGfm, { singleTilde: false }]]}
      rehypePlugins={[alignFigures, ...(extension ? [extension.plugin] : [])]}
      components={{ ...COMPONENTS, ...extension?.components }}
    >
      {text}
    </ReactMarkdown>
  );
}
