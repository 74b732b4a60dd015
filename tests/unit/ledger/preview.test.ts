import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { pageContent } from '@/lib/documents/page';
import {
  type Decisions,
  type Offer,
  previewImport,
  type StatementPreview,
} from '@/lib/ledger/import/preview';
import { warmUp } from '@/lib/ledger/import/warm-up';
import { readRows } from '@/lib/ledger/rows';
import { updateTransaction } from '@/lib/ledger/transactions';
import { InputError } from '@/lib/store/input-error';
import { BY_USER } from '@/lib/store/records/activity';
import { newRecord } from '@/lib/store/records/common';
import { zipFile } from '../../support/files';
import { dollarDatabase } from '../../support/money';
import { bring, outline, rowOf } from './support';

let db: Awaited<ReturnType<typeof dollarDatabase>>;
beforeEach(async () => {
  db = await dollarDatabase();
});

/** As the Worker does it: the rows are laid out while the preview shows. */
async function preview(content, decisions: Decisions = {}) {
  const offer = await previewImport(db, { name: 'sample', content: new Blob([content]) }, decisions);
  await offer.held.prepare();
  return { ...(offer.preview as StatementPreview), held: offer.held };
}
const commit = ({ held }: Pick<Offer, 'held'>) => held.commit();
const csv = (...lines) => ['Date,Description,Amount', ...lines].join('\n');

test('an answer is remembered for the layout and account, and asked again for another account', async () => {
  const first = await preview(csv('03/04/2026,FERN CAFE,-4.50'));
  const [{ id, options, chosen, remembered }] = first.questions;
  expect([id, remembered]).toEqual(['date-order', false]);
  const other = options.find(({ value }) => value !== chosen).value;
  await commit(await preview(csv('03/04/2026,FERN CAFE,-4.50'), { answers: { [id]: other } }));
  expect((await readRows(db))[0].date).not.toBe(first.parts[0].shown[0].date);

  const next = csv('05/06/2026,FERN CAFE,-4.50');
  expect((await preview(next)).questions).toMatchObject([{ chosen: other, remembered: true }]);
  const into = { name: 'Second', kind: 'checking', currency: 'USD' } as const;
  expect((await preview(next, { choices: [{ into }] })).questions).toMatchObject([{ remembered: false }]);
});

test('columns corrected by hand are used for the next file', async () => {
  const file = (day) => `Date,Description,Amount,Local\n2026-03-${day},FERN CAFE,-5.00,-4.50`;
  await commit(await preview(file(14), { columns: ['date', 'description', 'ignore', 'amount'] }));
  await commit(await preview(file(24)));
  expect(await outline(db)).toEqual(['03-14 -450 Fern Cafe', '03-24 -450 Fern Cafe']);
});

test('a commit that would differ from its preview is refused whole', async () => {
  await bring(db, ['03-01 -1.00 FIRST']);
  const choices = [{ into: { accountId: (await db.accounts.toArray())[0].id } }];
  const stale = await preview(csv('2026-03-14,FERN CAFE,-4.50', '2026-03-15,ELM,-2.00'), { choices });
  await bring(db, ['03-14 -4.50 FERN CAFE']);
  await expect(commit(stale)).rejects.toThrow('changed since this preview');
  expect(await outline(db)).toHaveLength(2);
});

test('a commit stores the rows that its preview laid out, and only once', async () => {
  const shown = await preview(csv('2026-03-14,FERN CAFE,-4.50'));
  const [{ rows }] = (await shown.held.prepare()).blocks;
  expect((await commit(shown)).importId).toBe(shown.id);
  expect(await readRows(db)).toEqual(rows);
  await expect(commit(shown)).rejects.toThrow('changed since this preview');
});

test('an edit or a rule made since the preview is not overwritten by it', async () => {
  await commit(await preview(csv('2026-03-01,OAK,-1.00')));
  const first = await preview(csv('2026-03-14,FERN CAFE,-4.50'));
  await updateTransaction(db, BY_USER, (await rowOf(db, 'Oak')).id, { payee: 'Oak Hall' });
  await commit(first);
  const second = await preview(csv('2026-03-25,ELM,-2.00'));
  await db.rules.add({ ...newRecord(), match: 'payee', pattern: 'Elm', categoryId: 'travel' });
  await commit(second);
  expect(await outline(db)).toEqual(['03-01 -100 Oak Hall', '03-14 -450 Fern Cafe', '03-25 -200 Elm']);
  expect((await rowOf(db, 'Elm')).categoryId).toBe('travel');
});

test('a name typed for the new account is stored, and an empty one stores nothing', async () => {
  const { held } = await preview(csv('2026-03-14,FERN CAFE,-4.50'));
  await expect(held.commit({ 0: '' })).rejects.toThrow(InputError);
  expect(await outline(db)).toEqual([]);
  await held.commit({ 0: 'Everyday' });
  expect(await db.accounts.toArray()).toMatchObject([{ name: 'Everyday' }]);
});

test('warming up stores nothing', async () => {
  const contents = () => Promise.all(db.tables.map((table) => table.toArray()));
  const before = await contents();
  let asked = 0;
  await warmUp(db, () => ++asked > 2);
  expect([asked, await contents()]).toEqual([3, before]);
});

test('a second account of the same layout is not mixed into the first', async () => {
  const file = (name) => csv(...[14, 15, 16, 17].map((day) => `2026-03-${day},${name},-${day}.00`));
  await commit(await preview(file('FERN CAFE')));
  expect((await preview(file('OAK GROCERS'))).parts[0].isNewAccount).toBe(true);
});

test('overlapping files in one ZIP add nothing twice', async () => {
  const rows = ['2026-03-14,FERN CAFE,-4.50', '2026-03-15,ELM,-2.00', '2026-03-16,OAK,-3.00'];
  await commit(await preview(zipFile({ 'a.csv': csv(...rows.slice(0, 2)), 'b.csv': csv(...rows.slice(1)) })));
  expect([(await outline(db)).length, await db.accounts.count()]).toEqual([3, 1]);
});

test('a page gives its table, its pending rows and its balances', async () => {
  const table = (caption, ...cells) => ({ caption, cells: [['Date', 'Description', 'Amount'], cells] });
  const content = pageContent({
    url: '',
    text: '',
    tables: [
      table('Pending', 'Mar 16, 2026', 'ELM', '-$2.00'),
      table('Posted', 'Mar 14, 2026', 'FERN CAFE', '-$4.50'),
    ],
    pairs: [
      { label: 'Current balance', value: '$1,250' },
      { label: 'Credit limit', value: '$9,000.00' },
      { label: 'Checking', value: '12345678' },
    ],
  });
  const found = await previewImport(db, {
    name: 'Sample Bank',
    content,
    page: { site: 'bank.example', date: '2026-03-17' },
  });
  expect(found.preview.balances).toMatchObject([{ size: '1250', sign: 'plain' }]);
  await commit(found);
  expect(await outline(db)).toEqual(['03-14 -450 Fern Cafe', '03-16 -200 Elm (pending)']);
});

const PUBLIC = '../shared/statements';

test.skipIf(!existsSync(PUBLIC))(
  'each public file imports every row, and a second time none (needs ../shared)',
  async () => {
    const names = readdirSync(PUBLIC).filter((name) => !/\.(md|json)$|^score$/.test(name));
    expect(names.length).toBeGreaterThan(40);
    for (const name of names) {
      db = await dollarDatabase();
      const bytes = readFileSync(`${PUBLIC}/${name}`);
      const first = await preview(bytes);
      const { added } = await commit(first);
      expect([added, (await readRows(db)).length], name).toEqual(
        Array(2).fill(first.parts.reduce((sum, { rows }) => sum + rows, 0)),
      );
      expect((await preview(bytes)).isRepeat, name).toBe(true);
    }
  },
);

test('amounts finer than the account’s currency are never rounded unseen', async () => {
  const warningsIn = async (currency, amount) => {
    const into = { name: 'Sample', kind: 'checking', currency };
    const file = csv('2026-03-13,PAYROLL,100.00', `2026-03-14,FERN CAFE,${amount}`);
    return (await preview(file, { choices: [{ into }] })).warnings;
  };
  expect(await warningsIn('JPY', '-4.50')).toEqual([
    expect.stringMatching(/more decimals than JPY has: -4\.50 would be stored as [-−]¥5\. If the statement/),
  ]);
  expect([await warningsIn('JPY', '-4.00'), await warningsIn('USD', '-4.50')]).toEqual([[], []]);
});

test('the balance check is of the amounts as they will be stored', async () => {
  const file = [
    'Date,Description,Amount,Balance',
    '2026-03-13,PAYROLL,100.00,200.00',
    '2026-03-14,FERN CAFE,-4.50,195.50',
    '2026-03-15,FERN CAFE,-4.50,191.00',
  ].join('\n');
  const previewIn = (currency) =>
    preview(file, { choices: [{ into: { name: 'Sample', kind: 'checking', currency } }] });
  expect((await previewIn('USD')).parts[0].check.status).toBe('matches');
  const inYen = await previewIn('JPY');
  expect(inYen.parts[0].check).toEqual({ status: 'mismatch', difference: '1' });
  await commit(inYen);
  expect((await db.imports.toArray())[0].parts[0].check).toBe('mismatch');
});

test('a row that the bank has reworded is offered as a lookalike, and not joined unasked', async () => {
  const rows = ['2026-03-13,PAYROLL,100.00', '2026-03-15,SAMPLE MARKET,-20.00'];
  await commit(await preview(csv('2026-03-14,FC HOSPITALITY GROUP,-4.50', ...rows)));
  const again = csv('2026-03-14,FERN CAFE,-4.50', ...rows);
  expect((await preview(again)).parts).toMatchObject([
    { counts: { new: 1, known: 2 }, lookalikes: { count: 1 } },
  ]);
  const joined = await preview(again, { choices: [{ joinLookalikes: true }] });
  expect(joined.parts[0].counts).toMatchObject({ new: 0, known: 3 });
});

test.each([
  ['Everyday Checking', 'Rainy Day Savings', true],
  ['Checking, March 2026', 'Checking, April 2026', false],
])('after a page’s “%s”, its “%s” is a new account: %s', async (first, second, isNewAccount) => {
  const table = (caption, ...cells) => ({ caption, cells: [['Date', 'Description', 'Amount'], cells] });
  const tables = [
    table(first, 'Mar 14, 2026', 'FERN CAFE', '-$4.50'),
    table(second, 'Apr 2, 2026', 'INTEREST', '$2.00'),
  ];
  const source = {
    name: 'Sample Bank',
    content: pageContent({ url: '', text: '', tables, pairs: [] }),
    page: { site: 'bank.example', date: '2026-04-17' },
  };
  await commit(await previewImport(db, source));
  expect((await previewImport(db, { ...source, table: 1 })).preview.parts).toMatchObject([{ isNewAccount }]);
});
