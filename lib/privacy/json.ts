import { type Kind, kindUnder } from './labels';

type MaskText = (text: string, kind: Kind | null) => string;
type Level = { isArray: boolean; key: string; values: string[] };

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|-?\d[\d.eE+-]*|true|false|null|[[\]{}]/g;
const PROSE_KEY = /description|memo|name|text|payee|note|title|content|detail/i;

export function isJson(text: string): boolean {
  if (!/^\s*[[{]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

/** Masks value by value, so that escaped line breaks count as such and the result still parses. */
export function maskJson(json: string, maskText: MaskText): string {
  const levels: Level[] = [];
  let headings: string[] = [];

  function kindOf(value: string, { isArray, key, values }: Level): Kind | null {
    const isPair = isArray ? values.length === 1 : key === 'value';
    if (isPair && kindUnder(values.at(-1) ?? '') === 'identifier') return 'identifier';
    const name = (isArray && levels.at(-2)?.isArray && headings[values.length]) || key;
    const kind = kindUnder(name === 'number' ? 'account number' : name);
    // Tools key their sums by anything: a category, a month, a percentile.
    return kind ?? (/^-?[1-9]\d{0,12}$/.test(value) && !PROSE_KEY.test(name) ? 'amount' : null);
  }

  return json.replace(TOKEN, (token: string, colon: string | undefined) => {
    const level = levels.at(-1);
    if (token === '[' || token === '{') {
      levels.push({ isArray: token === '[', key: level?.key ?? '', values: [] });
      return token;
    }
    if (!level) return token;
    if (token === ']' || token === '}') {
      const { isArray, values } = level;
      if (isArray && values.length > 0 && !values.some((value) => /\d/.test(value))) headings = values;
      levels.pop();
      return token;
    }
    const literal = colon ? token.slice(0, -colon.length) : token;
    const value = literal.startsWith('"') ? String(JSON.parse(literal)) : literal;
    const masked = /\d/.test(value) ? maskText(value, colon ? null : kindOf(value, level)) : value;
    if (colon) level.key = value;
    else level.values.push(value);
    return masked === value ? token : JSON.stringify(masked) + (colon ?? '');
  });
}
