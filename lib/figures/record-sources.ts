import { findDelimiter } from '../documents/delimited';
import { sectionsOf } from '../library/sections';
import type { DocumentRecord } from '../store/records/document';
import type { MemoryRecord } from '../store/records/memory';
import type { UserMessage } from '../store/records/message';
import { numbersIn, usesDecimalComma } from './numbers';
import { magnitudes, type Origin, type Source, sourceOf, TextScan } from './source';

const scanned = (origin: Origin, text: string): Source =>
  new TextScan(usesDecimalComma(text)).add(origin, text).finish();

/** What the user typed, and what NeoCash's own context vouches for. */
export function messageSources({ id, chatId, content, sent }: UserMessage): Source[] {
  const items = (sent ?? []).flatMap((part) => (part.type === 'context' ? part.items : []));
  return [
    ...items.flatMap(({ facts, guesses }) => {
      const origin: Origin = {
        type: 'tool',
        label: 'Your records in NeoCash',
        holdsGuess: guesses !== undefined,
      };
      return facts ? { ...scanned(origin, facts), echoes: magnitudes(guesses) } : [];
    }),
    { ...scanned({ type: 'words', chatId, messageId: id }, content), said: content },
  ];
}

/** Of a memory that the assistant wrote, only the numbers that are also in the user's quoted words. */
export function memorySource({ id, content, author, quote }: MemoryRecord): Source {
  const { amounts, others, declared } = scanned(
    { type: 'memory', id, quote: author === 'user' ? null : quote },
    content,
  );
  const said = author === 'user' ? content : (quote ?? '');
  const spoken = new Set(numbersIn(said).map(({ value }) => value));
  return sourceOf(
    [...amounts, ...others].filter(({ value }) => spoken.has(value)),
    { declared, said },
  );
}

/** So that the cells 12 and 345.67 are not read as 12,345.67. */
const withTabs = (text: string): string =>
  text.replace(/"[^"\n]*"|,/g, (match) => (match === ',' ? '\t' : match));

/** It yields between parts, so that a long document need not hold the panel up. */
export function* documentSources(document: DocumentRecord): Generator<void, Source[]> {
  const { id, title, type, extractedText } = document;
  const readable = type === 'csv' && findDelimiter(extractedText) === ',' ? withTabs : String;
  const scan = new TextScan(usesDecimalComma(readable(extractedText.slice(0, 20_000))));
  for (const [part, { label, text }] of sectionsOf(document).entries()) {
    scan.add({ type: 'document', id, title, part, label }, text, readable(text));
    yield;
  }
  return [scan.finish()];
}
