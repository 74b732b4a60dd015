import { checkLimit, LIMITS } from './limits';

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  euro: '€',
  pound: '£',
  yen: '¥',
  minus: '−',
  ndash: '–',
  mdash: '—',
  szlig: 'ß',
  oslash: 'ø',
  Oslash: 'Ø',
  aelig: 'æ',
  AElig: 'Æ',
};
const ACCENTS: Record<string, string> = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  ring: '\u030a',
  cedil: '\u0327',
};

export function decodeEntities(text: string): string {
  return text.replace(/&(#?\w{1,8});/g, (whole, name: string) => {
    if (name.startsWith('#')) {
      const code = Number(name.replace(/^#x/i, '0x').replace('#', ''));
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(Math.floor(code)) : whole;
    }
    if (Object.hasOwn(ENTITIES, name)) return ENTITIES[name] ?? whole;
    return Object.hasOwn(ACCENTS, name.slice(1)) ? `${name[0]}${ACCENTS[name.slice(1)]}`.normalize() : whole;
  });
}

export function isHtml(text: string): boolean {
  return /^\s*(<|MIME-Version)/.test(text) && /<(html|table|body)[\s>]/i.test(text.slice(0, 20_000));
}

const BLOCK = /^(p|div|br|li|h[1-6]|title|table|caption)$/;

/** A row for each table row, and a one-cell row for each paragraph. There is no DOM in a Worker. */
export function htmlRows(html: string): string[][] {
  const rows: string[][] = [];
  let row: string[] | null = null;
  let text = '';
  let span = 0;
  let hiddenBy = '';
  let cells = 0;
  const endText = (): void => {
    const content = decodeEntities(text).replace(/\s+/g, ' ').trim();
    if (row && span > 0) row.push(content, ...Array<string>(span - 1).fill(''));
    else if (content) rows.push([content]);
    cells += span;
    checkLimit('cells', cells);
    [text, span] = ['', 0];
  };
  for (const [token, closing, tag] of html.matchAll(/<(\/?)([a-z!?][\w:-]*)[^<>]*>|[^<]+|</gi)) {
    const name = tag?.toLowerCase();
    if (hiddenBy) hiddenBy = closing && name === hiddenBy ? '' : hiddenBy;
    else if (!name) text += token;
    else if (!closing && (name === 'script' || name === 'style')) hiddenBy = name;
    else if (name === 'tr' || name === 'table') {
      endText();
      row = name === 'tr' && !closing ? [] : null;
      if (row) checkLimit('rows', rows.push(row));
    } else if (name === 'td' || name === 'th') {
      endText();
      if (closing) continue;
      if (!row) {
        row = [];
        rows.push(row);
      }
      span = Math.min(LIMITS.columns, Number(/colspan=\W?(\d+)/i.exec(token)?.[1]) || 1);
    } else if (BLOCK.test(name)) {
      if (span > 0) text += ' ';
      else endText();
    }
  }
  endText();
  return rows;
}
