import { describe, expect, test } from 'vitest';
import { readEvidence } from '@/lib/figures/evidence';
import { figureOf, figuresIn } from '@/lib/figures/figures';
import { tracerFor } from '@/lib/figures/gather';
import { lineOf } from '@/lib/figures/source';
import { deleteDocument } from '@/lib/library/documents';
import { addMemory, deleteMemory } from '@/lib/memory/memories';
import { BY_USER } from '@/lib/store/records/activity';
import { pdfFile } from '../../support/files';
import { tracedChat } from './support';

const fact = (content, quote?) => ({ type: 'fact', category: 'income', content, quote }) as const;

describe('a source', () => {
  test('is the user’s words, at the precision and in the currency shown', async () => {
    const chat = await tracedChat();
    await chat.ask('I am 45, earn 140k, and in 2026 paid $1,234.56 into my 401k.');
    const found = '$140,000, -$1,234.56, $1,235, $1.2k, about $1,200, 1,234.56 USD';
    expect(await chat.origins(found)).toEqual(Array(6).fill('words'));
    const marked =
      '$1,234.50, $1,234, $1,200, $1.3k, $1k, €1,234.56, CA$1,234.56, £140,000, $45, $2,026, $401,000';
    expect(await chat.origins(marked)).toEqual(Array(11).fill(null));
  });

  test('is a document, at its page and line, until it is deleted', async () => {
    const chat = await tracedChat();
    await chat.attach('Loan.pdf', await pdfFile([['Terms'], ['Fee 12.00', 'Interest paid 41.07']]));
    await chat.ask('What is this?');
    const [{ mention }] = await chat.traces('$41.07');
    expect([mention.origin.label, lineOf(mention).trim()]).toEqual(['Page 2', 'Interest paid 41.07']);
    await deleteDocument(chat.db, BY_USER, mention.origin.id);
    expect(await chat.origins('$41.07')).toEqual([null]);
  });

  test.each([
    [
      'Datum;Text;Betrag (EUR)\n02.01.2026;Miete;-1.234,56\n03.01.2026;Brot;-3,20',
      '1.234,56 € or €1,234.56',
      '$1,234.56 or 2,01 €',
    ],
    [
      'Date,Units,Amount\n2026-01-02,12,345.67\n2026-01-03,1,"1,800.00"',
      '$345.67 or $1,800',
      '$12,345.67 or €345.67',
    ],
    [
      'Date,Amount,Currency\n2026-01-02,10.50,GBP\n2026-01-03,20.50,EUR',
      '£10.50 or €20.50',
      '€10.50 or $20.50',
    ],
    [
      'Date,Text,Amount\n2026-01-02,Cafe EUR 9.00,-9.81\n2026-01-03,Shop,-20.50',
      '€9.00 or $20.50',
      '$9.00 or €20.50',
    ],
  ])('has its own cells and currency: %j', async (csv, found, marked) => {
    const chat = await tracedChat();
    await chat.attach('a.csv', csv);
    await chat.ask('');
    expect(await chat.origins(`${found}; ${marked}`)).toEqual(['document', 'document', null, null]);
  });

  test('is a memory only as far as the user’s words are behind it', async () => {
    const chat = await tracedChat();
    const typed = await addMemory(chat.db, BY_USER, fact('Rent is $1,850'));
    await addMemory(
      chat.db,
      { actor: 'assistant' },
      fact('Salary is $90,000, or $7,500 a month', 'I make 90k'),
    );
    await addMemory(chat.db, { actor: 'assistant' }, fact('Bonus is $4,400'));
    await chat.call('search_memories', {});
    const text = '$1,850, $90,000, $7,500, $4,400';
    expect(await chat.origins(text)).toEqual(['memory', 'memory', null, null]);
    await deleteMemory(chat.db, BY_USER, typed.id);
    expect(await chat.origins(text)).toEqual([null, 'memory', null, null]);
  });

  test('is the text that a web search cites', async () => {
    const chat = await tracedChat();
    chat.fake.reply({
      text: 'It is $24,500.',
      citations: [{ url: 'https://example.com/', cited_text: 'The limit is $24,500.' }],
    });
    await chat.ask('What is the limit?');
    expect(await chat.origins('$24,500 or $23,000')).toEqual(['web', null]);
  });

  test('is never a reply, a summary, another chat, or what came later', async () => {
    const chat = await tracedChat();
    await chat.ask('I have $111.');
    chat.chatId = null;
    chat.fake.reply({ thinking: 'Say $222.', text: 'You have $333.' });
    const first = await chat.ask('What do I have?');
    await chat.db.chats.update(chat.chatId, { 'window.summary': 'They have $444.' });
    await chat.ask('No, $555.');
    expect(await chat.origins('$111, $222, $333, $444, $555')).toEqual([null, null, null, null, 'words']);
    expect((await chat.tracer()).upTo(first.id).trace(figuresIn('$555')[0])).toBeNull();
  });

  test('is never what the model put into a tool', async () => {
    const chat = await tracedChat();
    await chat.call('save_memory', fact('Savings are $8,765'));
    await chat.call('search_memories', { query: 'savings 7,654.00' });
    await chat.call('calculate', { expression: '$6543.21' });
    await chat.call('run_calculator', { loan: { principal: '5432', annualRate: '0', years: '1' } });
    expect(await chat.origins('$8,765, $7,654, $6,543.21, $5,432, $452.67')).toEqual([
      null,
      null,
      null,
      null,
      'calculation',
    ]);
  });
});

describe('a calculation', () => {
  test.each([
    '4321.5',
    '-4321.5',
    '4321.5 * 1',
    '4321.5 + 0',
    '(4321.5 * 2) / 2',
    'max(4321.5, 3)',
    'round(4321.504, 2)',
    '4321.5 + 0.001',
    '4.3215e3',
  ])('does not launder a number by %s', async (expression) => {
    const chat = await tracedChat();
    expect((await chat.call('calculate', { expression })).isError).toBe(false);
    expect(await chat.origins('$4,321.50 or $4.3k')).toEqual([null, null]);
  });

  const standings = ({ inputs }) =>
    Object.fromEntries(inputs.map((one) => [one.label || one.value, one.standing]));

  test('shows which inputs were assumed, through a chain, and keeps their currency', async () => {
    const chat = await tracedChat();
    await chat.call('calculate', { expression: '1850 * 12 * 1.03' }, 'My rent is €1,850 and rises 3%.');
    const [yearly, inDollars] = await chat.traces('€22,866 or $22,866');
    expect([standings(yearly), yearly.restsOnAssumption, inDollars]).toEqual([
      { 1850: 'found', 12: 'plain', 1.03: 'found' },
      false,
      null,
    ]);
    await chat.call('calculate', { expression: '22866 + 777' });
    await chat.call('calculate', { expression: '23643 / 12' });
    const [sum, monthly] = await chat.traces('€23,643 or €1,970.25');
    expect(standings(sum)).toEqual({ 22866: 'found', 777: 'assumed' });
    expect([standings(monthly), monthly.restsOnAssumption]).toEqual([{ 23643: 'found', 12: 'plain' }, true]);
  });

  test('from nothing has only assumed inputs', async () => {
    const chat = await tracedChat();
    await chat.call('calculate', { expression: '100 * 12' });
    expect(standings((await chat.traces('$1,200'))[0])).toEqual({ 100: 'assumed', 12: 'assumed' });
  });

  test('of a calculator traces its amounts, rates, terms and choices', async () => {
    const chat = await tracedChat();
    await chat.call(
      'run_calculator',
      { loan: { principal: '200000', annualRate: '6', years: 30 } },
      'A $200k loan over 30 years?',
    );
    const [payment, owed] = await chat.traces('Pay $1,199.10. After 10 years you owe $167k.');
    expect(standings(payment)).toEqual({
      'Amount owed': 'found',
      'Interest rate': 'assumed',
      Years: 'found',
    });
    expect(owed.mention.text).toBe('Year 10: Owed');
    await chat.call(
      'run_calculator',
      { us_federal_tax: { year: '2026', status: 'single', wages: '100000' } },
      '2026 tax on 100k?',
    );
    expect(standings((await chat.traces('$13,170'))[0])).toEqual({
      'Tax year': 'plain',
      'Filing status': 'assumed',
      Wages: 'found',
    });
  });
});

test('outside a chat, a tool’s result counts without what the model stored or sent', async () => {
  const { db } = await tracedChat();
  const round = (id, input, result) => ({
    epoch: 0,
    blocks: [{ type: 'tool_use', id, name: 'sample_tool', input }],
    results: [{ toolUseId: id, label: 'Sample', isError: false, refs: [], ...result }],
  });
  const rounds = [
    round('a', { limit: '300' }, { text: 'Saved.' }),
    round('b', {}, { text: 'Limit 300.00 USD. Left 120.40 USD. Count: 75' }),
    round('c', {}, { text: 'Noted 910.00 USD. Balance 55.10 USD.', facts: 'Balance 55.10 USD.' }),
    round('d', {}, { text: 'Owed 66.60 USD.', refs: ['documents:gone'] }),
  ];
  const tracer = await tracerFor(await readEvidence(db, { rounds }));
  const amounts = ['300.00', '120.40', '75.00', '910.00', '55.10', '66.60'];
  expect(amounts.filter((amount) => tracer.trace(figureOf(amount, 'USD', '')))).toEqual(['120.40', '55.10']);
});
