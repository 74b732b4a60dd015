import { MAX_PAGE_CHARACTERS } from '../limits';
import { fieldText, isHidden, isNavigation, showsText } from './visibility';

/** A visible element, with shadow roots, slots and same-origin frames already put in their places. */
export type Box = {
  element: Element;
  role: string;
  display: string;
  children: Part[];
  /** The count of characters inside it. */
  size: number;
};
export type Part = Box | string;

export type Walk = {
  shadowRootOf: (element: Element) => ShadowRoot | null;
  closedFrames: Set<string>;
  embeddedFiles: Set<string>;
  asksForPassword: boolean;
  characters: number;
};

const FIELDS = new Set(['input', 'select', 'textarea']);
const SHADOW_HOST = /-|^(?:div|span|section|article|main|aside|header|footer|p|h[1-6]|blockquote|body)$/;
const DRAWN_SIGN = /^"( ?(?:[-+−–()\p{Sc}]{1,3}|[CD]R) ?)"$/u;

export const isBox = (part: Part): part is Box => typeof part !== 'string';
export const sizeOf = (part: Part): number => (isBox(part) ? part.size : part.trim().length);

function childNodesOf(element: Element, walk: Walk): Iterable<Node> {
  const name = element.localName;
  if (name === 'slot') {
    const assigned = (element as HTMLSlotElement).assignedNodes();
    if (assigned.length > 0) return assigned;
  }
  if (name === 'details' && !element.hasAttribute('open'))
    return element.querySelectorAll(':scope > summary');
  if (name === 'embed' || name === 'object') {
    const address = URL.parse(
      element.getAttribute('src') ?? element.getAttribute('data') ?? '',
      element.baseURI,
    );
    const isPdf = element.getAttribute('type') === 'application/pdf' || address?.pathname.endsWith('.pdf');
    if (address && isPdf && address.origin === location.origin) walk.embeddedFiles.add(address.href);
    return [];
  }
  if (name === 'iframe' || name === 'frame') {
    const frame = element as HTMLIFrameElement;
    if (frame.clientWidth < 30 || frame.clientHeight < 30) return [];
    const inner = frame.contentDocument;
    if (!inner) walk.closedFrames.add(URL.parse(frame.src)?.origin ?? 'null');
    else if (inner.contentType === 'application/pdf') walk.embeddedFiles.add(inner.URL);
    else if (inner.body) return [inner.body];
    return [];
  }
  const parent = (SHADOW_HOST.test(name) && walk.shadowRootOf(element)) || element;
  // Far quicker than iterating over a NodeList.
  const nodes: Node[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) nodes.push(node);
  return nodes;
}

function selectedText(node: Text, range: Range | null): string {
  if (!range) return node.data;
  if (!range.intersectsNode(node)) return '';
  const start = node === range.startContainer ? range.startOffset : 0;
  return node.data.slice(start, node === range.endContainer ? range.endOffset : undefined);
}

function tidy(text: string, element: Element, style: CSSStyleDeclaration): string {
  const visible = text.replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ue000-\uf8ff]/g, '');
  if (visible.trim() === '') return visible && ' ';
  if (!showsText(element, style, visible)) return '';
  const keepsLines = visible.includes('\n') && style.whiteSpace.startsWith('pre');
  return keepsLines ? visible : visible.replace(/\s+/g, ' ');
}

/** Some banks draw a figure's minus sign or currency with CSS. */
function addDrawnSigns({ element, children }: Box): void {
  const drawn = (pseudo: string): string =>
    DRAWN_SIGN.exec(getComputedStyle(element, pseudo).content)?.[1] ?? '';
  children[0] = String(children[0]).replace(
    /\S(?:.*\S)?/,
    (figure) => drawn('::before') + figure + drawn('::after'),
  );
}

function isSetApart(left: Box, right: Box): boolean {
  if (left.display !== 'inline' || right.display !== 'inline') return false;
  const [before, after] = [getComputedStyle(left.element), getComputedStyle(right.element)];
  const gaps = [before.marginRight, before.paddingRight, after.marginLeft, after.paddingLeft];
  return gaps.some((gap) => Number.parseFloat(gap) > 2);
}

/** With a range, what lies outside it stays as empty boxes, so that a table's columns hold. */
export function boxOf(element: Element, walk: Walk, range: Range | null): Box | null {
  const style = getComputedStyle(element);
  const role = element.getAttribute('role') ?? '';
  const { display } = style;
  if (isHidden(element, style, display) || (!range && isNavigation(element))) return null;
  const box: Box = {
    element,
    role,
    display: display === 'contents' ? 'inline' : display,
    children: [],
    size: 0,
  };
  if (range && !range.intersectsNode(element)) return box;

  function add(part: Part): void {
    const previous = box.children.at(-1);
    if (!isBox(part)) walk.characters += part.length;
    else if (previous && isBox(previous) && isSetApart(previous, part)) box.children.push(' ');
    // Frameworks write "-", "$" and "4.50" as three text nodes.
    if (typeof previous === 'string' && !isBox(part)) box.children[box.children.length - 1] = previous + part;
    else if (part !== '') box.children.push(part);
    box.size += sizeOf(part);
  }

  if (FIELDS.has(element.localName)) {
    walk.asksForPassword ||= element.getAttribute('type') === 'password';
    add(tidy(fieldText(element, style), element, style));
    return box;
  }
  for (const node of childNodesOf(element, walk)) {
    const room = MAX_PAGE_CHARACTERS - walk.characters;
    if (room <= 0) break;
    // A range says nothing of another tree: a selected host or frame is selected whole.
    const within = range && node.getRootNode() === range.startContainer.getRootNode() ? range : null;
    if (node.nodeType === Node.TEXT_NODE) {
      add(tidy(selectedText(node as Text, within).slice(0, Math.max(room, 1000)), element, style));
    } else if (node.nodeType === Node.ELEMENT_NODE) {
      const child = boxOf(node as Element, walk, within);
      if (child) add(child);
      else if (isNavigation(node as Element)) add(' ');
    }
  }
  const [only] = box.children;
  const isBareFigure =
    box.children.length === 1 && typeof only === 'string' && /^ ?\p{Sc}?\d[\d,. ]*$/u.test(only);
  if (isBareFigure && element.hasAttribute('class')) addDrawnSigns(box);
  return box;
}
