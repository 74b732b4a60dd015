import { findDates } from '../finance/written-dates';
import type { DocumentType, Extraction } from './extraction';
import type { Content } from './open';

// What a browser prints at the top of each page.
const PRINT_STAMP = /^ *[\d/.]{6,10}, \d\d?:\d\d/;

/** Words, with no long number: a title is shown in lists, and an account number should not be. */
function isTitle(text: string): boolean {
  const letters = text.match(/\p{L}/gu)?.length ?? 0;
  return (
    letters >= 3 &&
    letters > text.length / 2 &&
    text.length <= 100 &&
    !/\d[\d -]{6}\d|[<>{}|;\t]|^[!:]|^OFXHEADER/.test(text)
  );
}

function titleCandidates(content: Content, type: DocumentType, opening: string): string[] {
  if (content.kind === 'zip') return [];
  if (content.kind === 'pdf') {
    const top = content.pages[0]?.slice(0, 15) ?? [];
    return top
      .toSorted((a, b) => Math.round(b.size) - Math.round(a.size))
      .flatMap((line) => line.phrases.map(({ text }) => text));
  }
  const lines = opening
    .split('\n')
    .map((line) => line.replace(/^[#\s"|]+/, '').trim())
    .filter(Boolean)
    .slice(0, 1);
  return type === 'csv'
    ? lines.map((line) => line.slice(0, 200).replace(/[",;]+$/, '')).filter((line) => !line.includes(','))
    : lines;
}

/** The most prominent words at the top, and the first date that can be read only one way. */
export function describe(
  content: Content,
  type: DocumentType,
  opening: string,
): Pick<Extraction, 'title' | 'date'> {
  const stamp = /<DT(?:END|ASOF|SERVER)>(\d{4})(\d\d)(\d\d)/.exec(opening);
  const dates = findDates(
    stamp ? stamp.slice(1).join('-') : opening.slice(0, 6_000).replace(PRINT_STAMP, ''),
  );
  return { title: titleCandidates(content, type, opening).find(isTitle) ?? null, date: dates[0] ?? null };
}
