import type { Element, ElementContent, Root, Text } from 'hast';
import { type Cell, type Figure, figuresIn, type PlacedFigure } from '@/lib/figures/figures';

declare module 'hast' {
  interface ElementData {
    traced?: { figure: Figure; text: string; inert: boolean };
  }
}

const INLINE = new Set(['strong', 'em', 'del', 'code', 'a']);

interface Piece {
  node: Text;
  parent: Root | Element;
  inLink: boolean;
}

const elementsIn = (node: Root | Element): Element[] =>
  node.children.flatMap((child) => (child.type === 'element' ? child : []));

/** A block's own text, through bold and links, but not that of the blocks inside it. */
function piecesOf(parent: Root | Element, inLink = false): Piece[] {
  return parent.children.flatMap((node): Piece[] => {
    if (node.type === 'text') return [{ node, parent, inLink }];
    return node.type === 'element' && INLINE.has(node.tagName)
      ? piecesOf(node, inLink || node.tagName === 'a')
      : [];
  });
}

const textOf = (block: Root | Element): string =>
  piecesOf(block)
    .map(({ node }) => node.value)
    .join('');

/** In "**1,200** USD" the mark goes on the piece that has the digits. */
function split({ node, inLink }: Piece, offset: number, figures: PlacedFigure[]): ElementContent[] {
  const parts: ElementContent[] = [];
  let done = 0;
  for (const figure of figures) {
    if (figure.digitsAt < offset || figure.digitsAt >= offset + node.value.length) continue;
    const start = Math.max(done, figure.start - offset);
    const text = node.value.slice(start, figure.end - offset);
    parts.push(
      { type: 'text', value: node.value.slice(done, start) },
      {
        type: 'element',
        tagName: 'data',
        properties: {},
        children: [{ type: 'text', value: text }],
        data: { traced: { figure, text, inert: inLink } },
      },
    );
    done = start + text.length;
  }
  return [...parts, { type: 'text', value: node.value.slice(done) }];
}

function markText(block: Root | Element, cell?: Cell): void {
  const figures = figuresIn(textOf(block), cell);
  if (figures.length === 0) return;
  let offset = 0;
  for (const piece of piecesOf(block)) {
    const { node, parent } = piece;
    parent.children.splice(parent.children.indexOf(node), 1, ...split(piece, offset, figures));
    offset += node.value.length;
  }
}

function markTable(table: Element): void {
  const rows = elementsIn(table).flatMap(elementsIn).map(elementsIn);
  const headings = rows[0]?.map(textOf) ?? [];
  for (const [place, cells] of rows.entries()) {
    const texts = cells.map(textOf);
    for (const [column, cell] of cells.entries()) {
      const about = {
        heading: headings[column] ?? '',
        label: column > 0 ? (texts[0] ?? '') : '',
        row: texts.join(' | '),
      };
      markText(cell, place > 0 ? about : undefined);
    }
  }
}

function markBlock(block: Root | Element): void {
  if (block.type === 'element' && block.tagName === 'table') {
    markTable(block);
    return;
  }
  const inner = elementsIn(block).filter(({ tagName }) => !INLINE.has(tagName));
  markText(block);
  inner.forEach(markBlock);
}

/** A rehype plugin that puts each amount of money in a `data` element. */
export function markFigures(): (tree: Root) => void {
  return markBlock;
}
