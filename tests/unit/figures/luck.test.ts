import { describe, expect, test } from 'vitest';
import { figuresIn } from '@/lib/figures/figures';
import { lineOf } from '@/lib/figures/source';
import { normals } from '@/lib/finance/calculators/random';
import { tracedChat } from './support';

const PAYEES = [
  'Corner Grocer',
  'Maple Fuel',
  'Harbour Cafe',
  'Metro Transit',
  'Birch Pharmacy',
  'Lantern Books',
  'Oak Hardware',
];
const dollars = (value, digits = 2) =>
  value.toLocaleString('en-US', {
    style: 'currency',
    currency: 'USD',
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });

/** A year of a sample household: rent, pay, round cash withdrawals, log-normal purchases and a running balance. */
function statement(seed) {
  const normal = normals(seed);
  const purchase = () => Math.ceil(3000 * Math.exp(normal())) / 100;
  let balance = 2500;
  const rows = Array.from({ length: 1000 }, (_, index) => {
    const date = new Date(Date.UTC(2026, 0, 1 + index * 0.364));
    let [payee, amount] = [PAYEES[index % PAYEES.length], -purchase()];
    if (index % 25 === 7) [payee, amount] = ['ATM cash', -[20, 40, 50, 60, 100, 200][index % 6]];
    if (index % 84 === 0) [payee, amount] = ['Elm Street rent', -1850];
    if (index % 42 === 1) [payee, amount] = ['Sample Co payroll', 2987.65];
    balance += amount;
    return {
      date,
      payee,
      amount,
      line: `${date.toISOString().slice(0, 10)},${payee},${amount.toFixed(2)},${balance.toFixed(2)}`,
    };
  });
  const csv = ['Date,Description,Amount,Balance', ...rows.map(({ line }) => line)].join('\n');
  return { rows, csv, purchase, wide: () => 10 + Math.abs(normal()) * 2500 };
}

describe.each([1, 2, 3])('beside 1,000-row statement %i', (seed) => {
  async function setUp() {
    const made = statement(seed);
    const chat = await tracedChat();
    await chat.attach('year.csv', made.csv);
    await chat.ask('Where does my money go?');
    const tracer = await chat.tracer();
    return { ...made, trace: (sentence) => tracer.trace(figuresIn(sentence)[0]) };
  }

  test('at least 95% of invented amounts of each form are marked', async () => {
    const { purchase, wide, trace } = await setUp();
    const forms = {
      'cents, like its purchases': () => dollars(purchase()),
      'cents, of any size': () => dollars(wide()),
      'dollars, like its purchases': () => dollars(purchase(), 0),
      'dollars, of any size': () => dollars(wide(), 0),
      tens: (index) => dollars(10 + (index % 30) * 10, 0),
      'fifties with cents': (index) => dollars(50 + (index % 60) * 50),
      hundreds: (index) => `about ${dollars(100 + (index % 50) * 100, 0)}`,
      thousands: (index) => `$${(1 + (index % 60) / 10).toFixed(1)}k`,
    };
    const sentences = [
      (amount) => `You could save ${amount} a month.`,
      (amount, index) => `You spent ${amount} at ${PAYEES[index % PAYEES.length]}.`,
      (amount) => `In March, dining came to ${amount}.`,
      (amount) => `Your balance fell by ${amount}.`,
    ];
    for (const [form, invent] of Object.entries(forms)) {
      const said = sentences.flatMap((sentence) =>
        Array.from({ length: 120 }, (_, index) => sentence(invent(index), index)),
      );
      const marked = said.filter((sentence) => trace(sentence) === null).length / said.length;
      expect(marked, form).toBeGreaterThanOrEqual(0.95);
    }
  });

  test('every row that is named by payee and day opens at its own line', async () => {
    const { rows, trace } = await setUp();
    const missed = rows.filter(({ date, payee, amount, line }) => {
      const day = date.toLocaleDateString('en-US', { month: 'long', day: 'numeric', timeZone: 'UTC' });
      const found = trace(`On ${day}, ${payee} was ${dollars(Math.abs(amount))}.`);
      return !found || lineOf(found.mention) !== line;
    });
    expect(missed).toEqual([]);
  });

  test('a true amount is found by its payee alone, and a round one only so', async () => {
    const { rows, trace } = await setUp();
    const missed = rows.filter(
      ({ payee, amount }) => !Number.isInteger(amount) && !trace(`You paid ${dollars(-amount)} at ${payee}.`),
    );
    expect(missed).toEqual([]);
    for (const sentence of ['Your rent is $1,850.', 'You took $50 from an ATM.', 'You get $2,987.65.']) {
      expect(trace(sentence), sentence).not.toBeNull();
    }
    expect(trace('Put $50 aside.')).toBeNull();
  });
});
