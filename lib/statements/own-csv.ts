/** NeoCash's own export. Its columns are known, so nothing is guessed: no payee is taken for a total. */

import Papa from 'papaparse';
import * as z from 'zod';
import { undefused } from '../documents/formulas';
import { checkLimit, LIMITS } from '../documents/limits';
import { currencySchema } from '../finance/money';
import { type Draft, type DraftAccount, draftAccount } from './draft';
import { statementTransactionSchema } from './statement';

export const OWN_COLUMNS = [
  ...['Date', 'Account', 'Payee', 'Description', 'Amount', 'Currency', 'Category', 'Note'],
  ...['Status', 'Account type', 'Trade', 'Splits', 'NeoCash ID'],
] as const;

const HEADER = `${OWN_COLUMNS.join(',')}\n`;

function splitsIn(cell: string | undefined): unknown {
  try {
    return cell ? JSON.parse(cell) : undefined;
  } catch {
    // The schema refuses this.
    return cell;
  }
}

const lineSchema = statementTransactionSchema.extend({ name: z.string(), currency: currencySchema });

/** Null for any other text, and for an export that a spreadsheet has rewritten. That is read like any table. */
export function readOwnCsv(text: string): Draft | null {
  if (!text.startsWith(HEADER)) return null;
  const accounts = new Map<string, DraftAccount>();
  const { data, errors } = Papa.parse<string[]>(text, {
    delimiter: ',',
    newline: '\n',
    preview: LIMITS.rows + 1,
  });
  checkLimit('rows', data.length);
  if (errors.length > 0) return null;
  for (const cells of data.slice(1)) {
    if (!cells.some(Boolean)) continue;
    const [
      date,
      name,
      payee,
      description,
      amount,
      currency,
      category,
      note,
      status,
      type,
      trade,
      splits,
      bankId,
    ] = cells.map((cell) => undefused(cell) || undefined);
    const given = { date, name, payee, amount, currency, category, note, trade, bankId };
    const line = lineSchema.safeParse({
      ...given,
      description: description ?? payee ?? '',
      splits: splitsIn(splits),
      exported: true,
    }).data;
    if (!line || cells.length !== OWN_COLUMNS.length) return null;
    const kind = type === 'card' || type === 'investment' ? type : 'bank';
    const key = `${name} ${currency}`;
    const account = accounts.get(key) ?? draftAccount({ name: line.name, currency: line.currency, kind });
    accounts.set(key, account);
    (status === 'Pending' ? account.pending : account.transactions).push(line);
  }
  return { format: 'csv', layout: HEADER, table: null, accounts: [...accounts.values()] };
}
