import * as fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import ReactMarkdown from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { expect, test } from 'vitest';
import { passagesOf } from '@/lib/chats/passages';

const html = (text) =>
  renderToStaticMarkup(createElement(ReactMarkdown, { remarkPlugins: [remarkGfm] }, text));

const BLOCKS = [
  ...['Plain **words**', '## Heading', '- one\n- two', '1. first', '2) second', '> quoted', '---'],
  ...['- item\n\n  more of it', '| a | b |\n|---|---|\n| 1 | 2 |'],
  ...['```\ncode\n\nmore code\n```', '````\n```\n\ninner\n````', '~~~\n\n```\n\nx\n~~~'],
];

test('a reply is cut between its blocks', () => {
  expect(passagesOf('One\n\n## Two\n\n- a\n\n- b\n\nThree')).toEqual([
    'One\n',
    '## Two\n\n- a\n\n- b\n',
    'Three',
  ]);
});

test('the pieces draw what the whole draws', async () => {
  const same = fc.property(fc.array(fc.constantFrom(...BLOCKS), { maxLength: 6 }), (blocks) => {
    const text = blocks.join('\n\n');
    expect(passagesOf(text).map(html).join('\n')).toBe(html(text));
  });
  await fc.assert(same, { seed: 1, numRuns: 100 });
});
