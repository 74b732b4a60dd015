import { expect, test } from 'vitest';
import { figuresIn } from '@/lib/figures/figures';

const read = (text, cell?) =>
  figuresIn(text, cell).map(({ start, end, value, step, currencies }) => [
    text.slice(start, end),
    value,
    step,
    currencies?.[0] ?? null,
  ]);

test.each([
  ['You spent -$1,234.56.', ['$1,234.56', 1234.56, 0.01, 'USD']],
  ['Es sind 1.234,56 € im Monat', ['1.234,56 €', 1234.56, 0.01, 'EUR']],
  ['soit 1 234,56 €', ['1 234,56 €', 1234.56, 0.01, 'EUR']],
  ['€1.800 rent', ['€1.800', 1800, 1, 'EUR']],
  ['at $3.499 a gallon', ['$3.499', 3.499, 0.001, 'USD']],
  ['CHF 1’234.50', ['CHF 1’234.50', 1234.5, 0.01, 'CHF']],
  ['₹1,23,456 saved', ['₹1,23,456', 123456, 1, 'INR']],
  ['$100 CAD', ['$100 CAD', 100, 1, 'CAD']],
  ['KWD 1.250', ['KWD 1.250', 1.25, 0.001, 'KWD']],
  ['a $1.2k gap', ['$1.2k', 1200, 100, 'USD']],
  ['£2.5bn', ['£2.5bn', 2.5e9, 1e8, 'GBP']],
  ['you need 2 million by then', ['2 million', 2e6, 4e5, null]],
  ['1,5 Mio. €', ['1,5 Mio. €', 1.5e6, 1e5, 'EUR']],
  ['40 dollars', ['40 dollars', 40, 1, 'USD']],
  ['about $1,200', ['$1,200', 1200, 100, 'USD']],
  ['~$300,000', ['$300,000', 3e5, 1e4, 'USD']],
  ['about $50 more', ['$50', 50, 1, 'USD']],
  ['$15/month', ['$15', 15, 1, 'USD']],
  ['On May 3 EUR 50.00 left', ['EUR 50.00', 50, 0.01, 'EUR']],
  ['It is 1,199.10 a month', ['1,199.10', 1199.1, 0.01, null]],
  ['$500 to 3 accounts', ['$500', 500, 1, 'USD']],
  ['$5 - 20% off', ['$5', 5, 1, 'USD']],
])('%s', (text, figure) => {
  expect(read(text)).toEqual([figure]);
});

test.each([
  ['$1,200–1,500', [1200, 1500]],
  ['$50-$80', [50, 80]],
  ['1.200–1.500 €', [1200, 1500]],
  ['$1.2–1.5k', [1200, 1500]],
  ['$800–1.5k', [800, 1500]],
  ['$2 to 3 million', [2e6, 3e6]],
  ['5,00 € 1.200,00 €', [5, 1200]],
])('%s is two amounts of money', (text, values) => {
  expect(read(text).map(([, value, , currency]) => currency && value)).toEqual(values);
});

test.each([
  'Your 401k and 403(b) earned 6.25% in 2026, or 10.50–12.75%.',
  'On 2026-03-14, 14.03.2026 or 3/14/26 at 10:30, card ••••1234.',
  '1,000 transactions, 2 million people, 30 years, 1,250 shares, a ratio of 1.08.',
])('no money in: %s', (text) => {
  expect(read(text)).toEqual([]);
});

test.each([
  ['Spent (€)', 'Rent', '412', [['412', 412, 1, 'EUR']]],
  ['2026, $k', 'Rent', '1.2', [['1.2', 1200, 100, 'USD']]],
  ['Now', 'Rent in GBP', '900', [['900', 900, 1, 'GBP']]],
  ['USD', 'Months', '24', []],
  ['USD', 'Share', '12%', []],
  ['Shares', 'Fund', '1,200', []],
  ['With $200 extra', 'Time', '34', []],
])('a cell under %s, beside %s', (heading, label, text, figures) => {
  expect(read(text, { heading, label, row: label })).toEqual(figures);
});
