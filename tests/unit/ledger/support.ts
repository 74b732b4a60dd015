import { importStatement } from '@/lib/ledger/import/commit';
import { readRows } from '@/lib/ledger/rows';
import { statementOf } from '@/lib/ledger/statement-of';
import type { StatementAccount, StatementTransaction } from '@/lib/statements/statement';
import type { Database } from '@/lib/store/database';

/** "03-05 -4.50 FERN CAFE" is a row of 2026. */
export function row(text: string, more: Partial<StatementTransaction> = {}): StatementTransaction {
  const [date, amount, ...words] = text.split(' ');
  return { date: `2026-${date}`, amount, description: words.join(' '), ...more };
}

type Given = string | StatementTransaction;

/** Into the account ending 1111, unless `more` says otherwise. */
export function bring(
  db: Database,
  rows: Given[],
  more: Partial<StatementAccount> & { layout?: string } = {},
) {
  const { layout = 'csv', ...account } = more;
  const transactions = rows.map((one) => (typeof one === 'string' ? row(one) : one));
  return importStatement(
    db,
    statementOf({ number: '1111', currency: 'USD', transactions, ...account }, layout),
    { name: 'sample' },
  );
}

export const COFFEE = '03-05 -4.50 FERN CAFE';
export const MARCH = [
  '03-01 -60.00 OAK GROCERS #12',
  COFFEE,
  COFFEE,
  '03-09 2000.00 SAMPLE CO PAYROLL',
  '03-20 -31.07 ELM HARDWARE',
];
export const CARD = { number: '2222', kind: 'card' } as const;

export async function outline(db: Database) {
  const rows = await readRows(db);
  return rows
    .map(
      ({ date, amount, payee, pending }) =>
        `${date.slice(5)} ${amount} ${payee}${pending ? ' (pending)' : ''}`,
    )
    .sort();
}

export async function rowOf(db: Database, payee: string) {
  const found = (await readRows(db)).find((one) => one.payee.includes(payee));
  if (!found) throw new Error(`No row of ${payee}.`);
  return found;
}
