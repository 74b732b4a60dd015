import { expect, test } from 'vitest';
import { pageItem } from '@/lib/capture/page-item';
import { readPageStructure } from '@/lib/documents/page';

const reading = (more) => ({
  ...{ origin: 'https://bank.example', title: '', text: '', structure: { tables: [], pairs: [] } },
  ...{ closedFrames: [], embeddedFiles: [], partialLists: [] },
  ...{ isFile: false, truncated: false, asksForPassword: false },
  ...more,
});

test('a frame that was read is joined to its page, and one that was not is noted', async () => {
  const pairs = [{ label: 'Loan', value: '$1.00' }];
  const { name, content, extraction } = pageItem(
    [
      reading({ text: 'Overview', closedFrames: ['https://loans.example', 'https://cards.example'] }),
      reading({ origin: 'https://loans.example', text: 'Loan: $1.00', structure: { tables: [], pairs } }),
    ],
    'page',
    'https://www.bank.example/home?token=1',
  );
  expect(name).toBe('bank.example');
  expect(extraction.sections).toEqual([{ label: 'Page', text: 'Overview\n\nLoan: $1.00' }]);
  expect(extraction.notes).toEqual(['Part of this page comes from cards.example and could not be read.']);
  expect(await readPageStructure(content)).toEqual({ tables: [], pairs });
});

test.each(['\n', ' '])('a long page is cut into parts, and never inside a number (%j)', (between) => {
  const text = Array(700).fill('paid with 4111 1111 1111 1111').join(between);
  const { sections } = pageItem([reading({ text })], 'page', '').extraction;
  expect(sections).toHaveLength(4);
  expect(sections.flatMap((part) => part.text.match(/4111 1111 1111 1111/g))).toHaveLength(700);
  expect(sections.map((part) => part.text).join(between)).toBe(text);
});
