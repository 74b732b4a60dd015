import { checkLimit } from '../documents/limits';
import { decodeEntities } from '../documents/markup';
import { tidy } from './text';

export interface OfxNode {
  tag: string;
  text: string;
  children: OfxNode[];
}

/**
 * OFX 1 closes no field, OFX 2 closes all, and banks mix the two, leave fields empty and forget
 * to escape. So a tag holds others only if no text follows it and the file closes it somewhere.
 */
export function parseOfx(source: string): OfxNode {
  const text = source.replace(/<!\[CDATA\[([\s\S]{0,2000}?)]]>/g, (_, data: string) =>
    data.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  );
  const tags = [...text.matchAll(/<(\/?)([A-Za-z][\w.]*) ?\/?>/g)];
  const closed = new Set(tags.flatMap(([, closing, name]) => (closing ? name?.toUpperCase() : [])));
  const root: OfxNode = { tag: '', text: '', children: [] };
  const open = [root];
  tags.forEach((match, at) => {
    const tag = (match[2] ?? '').toUpperCase();
    const depth = open.findLastIndex((node) => node.tag === tag);
    // A tag that opens again ends its forerunner, closed or not.
    if (depth > 0) open.length = depth;
    if (match[1]) return;
    const node = {
      tag,
      text: tidy(decodeEntities(text.slice(match.index + match[0].length, tags[at + 1]?.index))),
      children: [],
    };
    open.at(-1)?.children.push(node);
    const isAggregate = closed.has(tag) || /STMTRS$|^STMTTRN$/.test(tag);
    if (!node.text && isAggregate && !match[0].endsWith('/>')) checkLimit('xmlDepth', open.push(node));
  });
  return root;
}

/** The outermost nodes below this one whose tag fits. */
export function findAll(node: OfxNode | undefined, tag: RegExp): OfxNode[] {
  return node?.children.flatMap((child) => (tag.test(child.tag) ? [child] : findAll(child, tag))) ?? [];
}

export function find(node: OfxNode | undefined, tag: string): OfxNode | undefined {
  for (const child of node?.children ?? []) {
    const found = child.tag === tag ? child : find(child, tag);
    if (found) return found;
  }
  return undefined;
}

export const textOf = (node: OfxNode | undefined, tag: string): string => find(node, tag)?.text ?? '';
