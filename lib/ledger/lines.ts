import { type CalendarDate, daysBetween } from '../finance/dates';
import { type Currency, type Minor, minorDigits, toDecimal } from '../finance/money';
import type { Database } from '../store/database';
import { type BlockReader, recentBlocks } from '../store/recent-blocks';
import type { Account, Balance } from '../store/records/account';
import type { Category } from '../store/records/category';
import type { Flow, LedgerFilter, Split, Transaction } from '../store/records/transaction';
import { isDebt } from './accounts';
import { CARD_PAYMENT, listCategories, TRADE, TRANSFER, UNCATEGORISED } from './categories';
import { mapMonths } from './rows';
import { REFUND } from './wording';

/** A row, or one part of a split row, with what it counts as. Every total is a sum of these. */
export interface Line {
  row: Transaction;
  date: CalendarDate;
  /** Money out is negative, so a refund is a positive line of `spending`. */
  amount: Minor;
  currency: Currency;
  categoryId: string;
  flow: Flow;
}

interface Books {
  accounts: Map<string, Account>;
  categories: Map<string, Category>;
  /** What imported card statements closed at, by currency and amount. */
  cardBills: Map<string, Balance[]>;
}

const DAYS_TO_PAY_A_BILL = 35;
const AS_TRANSFER = { flow: 'transfer', categoryId: TRANSFER } as const;

async function openBooks(db: Database): Promise<Books> {
  const [accounts, imports, balances, categories] = await Promise.all([
    db.accounts.toArray(),
    db.imports.toArray(),
    db.balances.toArray(),
    listCategories(db),
  ]);
  const byId = new Map(accounts.map((account) => [account.id, account]));
  const periodEnds = new Set(
    imports.flatMap(({ parts }) => parts.map((part) => `${part.accountId} ${part.period?.to}`)),
  );
  const bills = balances.filter(
    ({ accountId, date }) => byId.get(accountId)?.kind === 'card' && periodEnds.has(`${accountId} ${date}`),
  );
  return {
    accounts: byId,
    categories: new Map(categories.map((category) => [category.id, category])),
    cardBills: Map.groupBy(bills, ({ accountId, amount }) => `${byId.get(accountId)?.currency} ${amount}`),
  };
}

/** It pays exactly a statement whose purchases are in the ledger, though the card's side has yet to arrive. */
function paysKnownBill(row: Transaction, account: Account, books: Books): boolean {
  if (row.pairedByHand) return false;
  return (books.cardBills.get(`${account.currency} ${row.amount}`) ?? []).some(
    ({ date }) => date <= row.date && daysBetween(date, row.date) <= DAYS_TO_PAY_A_BILL,
  );
}

/** The one definition of spending and income. */
function classify(
  row: Transaction,
  account: Account,
  books: Books,
  amount: Minor,
  given: string | null,
): Pick<Line, 'flow' | 'categoryId'> {
  const category = books.categories.get(given ?? '');
  if (row.pending) return { flow: 'pending', categoryId: category?.id ?? UNCATEGORISED };
  if (row.transferId) return AS_TRANSFER;
  if (category?.id === TRADE) return { flow: 'trade', categoryId: TRADE };
  if (category?.id === CARD_PAYMENT && (amount > 0 || paysKnownBill(row, account, books))) return AS_TRANSFER;
  if (category && category.id !== UNCATEGORISED) return { flow: category.kind, categoryId: category.id };
  if (amount > 0 && account.kind === 'loan') return AS_TRANSFER;
  return {
    flow: amount > 0 && !isDebt(account.kind) && !REFUND.test(row.description) ? 'income' : 'spending',
    categoryId: UNCATEGORISED,
  };
}

function testOf(filter: LedgerFilter, books: Books): (line: Line) => boolean {
  const { categoryIds, flows, currency, ids, atLeast, atMost } = filter;
  const payee = filter.payee?.toLowerCase();
  const words = filter.text?.toLowerCase().split(/\s+/).filter(Boolean) ?? [];
  const size = (line: Line): number => Math.abs(line.amount) / 10 ** minorDigits(line.currency);
  const hasWords = ({ row, categoryId, currency }: Line): boolean => {
    const amount = toDecimal(row.amount, currency);
    const text =
      `${row.payee} ${row.description} ${row.note ?? ''} ${books.categories.get(categoryId)?.name} ${amount} ${amount.replace('.', ',')}`.toLowerCase();
    return words.every((word) => text.includes(word));
  };
  return (line) =>
    (!flows || flows.includes(line.flow)) &&
    (!categoryIds || categoryIds.includes(line.categoryId)) &&
    (!currency || currency === line.currency) &&
    (!ids || ids.includes(line.row.id)) &&
    (payee === undefined || payee === line.row.payee.toLowerCase()) &&
    (atLeast === undefined || size(line) >= Number(atLeast)) &&
    (atMost === undefined || size(line) <= Number(atMost)) &&
    (words.length === 0 || hasWords(line));
}

/** What lines are read with. Apart, so that a caller can read it alongside whatever its filter needs. */
export function openLedger(db: Database): Promise<[Books, BlockReader]> {
  return Promise.all([openBooks(db), recentBlocks(db)]);
}

/** The lines that pass the filter, oldest first. */
export async function readLines(
  db: Database,
  filter: LedgerFilter = {},
  opened?: [Books, BlockReader],
): Promise<Line[]> {
  const [books, reader] = opened ?? (await openLedger(db));
  const passes = testOf(filter, books);
  const lines: Line[] = [];
  const add = (row: Transaction, account: Account, { amount, categoryId: given }: Split): void => {
    const { flow, categoryId } = classify(row, account, books, amount, given);
    const line = { row, date: row.date, amount, currency: account.currency, categoryId, flow };
    if (passes(line)) lines.push(line);
  };
  const addAll = (rows: Transaction[]): void => {
    for (const row of rows) {
      const account = books.accounts.get(row.accountId);
      if (!account) continue;
      if (row.splits) for (const split of row.splits) add(row, account, split);
      else add(row, account, row);
    }
  };
  await mapMonths(db, filter, addAll, reader);
  return lines;
}
