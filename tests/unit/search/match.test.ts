import { expect, test } from 'vitest';
import { openSearch } from '@/lib/search/everything';
import { fieldOf, matching } from '@/lib/search/match';
import { emptyDatabase } from '../../support/household';

function found(query: string, ...texts: string[]) {
  const items = texts.map((text) => ({ text, fields: [fieldOf(text)] }));
  return matching(items, query).map(({ item }) => item.text);
}

test.each([
  ['rent', 'Rental income', 'current account'],
  ['CAFE', 'Fern Café', 'décafeiné'],
  ['140000', 'Owes $140,000.', 'Owes $2,140,000.'],
  ['4.5', 'at 4.50%', 'at 415 or 14.5'],
  ['50', 'USD50', '4.50'],
  ['401k', 'my 401(k)', '401 week'],
  ['家賃', '今月の家賃', '今月の家'],
  ['rate mortgage', 'mortgage at a fixed rate', 'mortgage'],
  ['ипотек', 'Моя ипотека', 'неипотечный'],
])('"%s" finds "%s" and not "%s"', (query, hit, miss) => {
  expect(found(query, miss, hit)).toEqual([hit]);
});

test('any one slip in a long word is forgiven, unless the word is there as typed', () => {
  const word = 'mortgage';
  for (let at = 0; at < word.length; at++) {
    const [before, rest] = [word.slice(0, at), word.slice(at + 1)];
    const swapped = before + rest.slice(0, 1) + word[at] + rest.slice(1);
    for (const slip of [before + rest, `${before}x${rest}`, `${before}x${word[at]}${rest}`, swapped])
      expect(found(slip, 'My mortgage.', 'remortgaged'), slip).toEqual(['My mortgage.']);
  }
  expect(found('stock', 'stack', 'stocks')).toEqual(['stocks']);
  expect(found('rant', 'rent')).toEqual([]);
  expect(found('12346', '12345')).toEqual([]);
});

test('a whole word, a repeat and a short text come first', () => {
  const long = `tax ${'word '.repeat(90)}`;
  expect(found('tax', 'taxi', 'tax', 'tax on tax')).toEqual(['tax on tax', 'tax', 'taxi']);
  expect(found('tax', long, 'tax')).toEqual(['tax', long]);
  expect(found(' (*', 'tax')).toEqual([]);
});

test('every message is searched once, however many batches they fill', async () => {
  const db = emptyDatabase();
  const content = (seq) => (seq % 100 >= 99 || seq % 1000 === 0 ? 'needle' : 'hay');
  await db.messages.bulkAdd(
    Array.from({ length: 2001 }, (_, seq) => ({
      id: String(seq).padStart(4, '0'),
      chatId: 'chat',
      seq,
      content: content(seq),
    })),
  );
  expect((await openSearch(db))('needle')).toHaveLength(23);
});
