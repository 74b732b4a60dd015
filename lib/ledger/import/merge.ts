import { withAmount } from '../../store/blocks';
import type { Account } from '../../store/records/account';
import type { Transaction } from '../../store/records/transaction';
import type { Categoriser } from '../categorise';
import { newRowId } from '../ids';
import { type Incoming, minorOf } from './incoming';

export interface Supply {
  importId: string;
  /** The import alone. Its new rows share this, as no row is changed in place. */
  sources: string[];
  layout: string;
  account: Account;
  categoriser: Categoriser;
}

const including = (ids: string[], id: string): string[] => (ids.includes(id) ? ids : [...ids, id]);

export function rowFrom(
  { given, amount, payee }: Incoming,
  { sources, layout, account, categoriser }: Supply,
): Transaction {
  const { date, description, otherDate, bankId, pending, trade } = given;
  const row: Transaction = {
    id: newRowId(date),
    accountId: account.id,
    date,
    amount,
    payee,
    description,
    categoryId: null,
    categorisedBy: undefined,
    sources,
    layout,
  };
  if (otherDate) row.otherDate = otherDate;
  if (given.note) row.note = given.note;
  if (bankId) row.bankId = bankId;
  if (pending) row.pending = pending;
  if (trade) row.trade = trade;
  const splits = given.splits?.map((split) => {
    const part = minorOf(split.amount, account.currency);
    return {
      amount: part,
      categoryId: categoriser[given.exported ? 'named' : 'fromBank'](split.category, amount > 0) ?? null,
      note: split.memo,
    };
  });
  if (splits?.reduce((sum, split) => sum + split.amount, 0) === amount) row.splits = splits;
  const categoryId = given.exported && categoriser.named(given.category, amount > 0);
  if (categoryId) return { ...row, categoryId, categorisedBy: 'bank' };
  const verdict = categoriser.categorise(row, account, given.category);
  row.categoryId = verdict.categoryId;
  row.categorisedBy = verdict.categorisedBy;
  return row;
}

/** The booked form takes the pending one's place, under whatever the user had changed. */
function posted(row: Transaction, booked: Transaction): Transaction {
  const { original, description, sources } = row;
  const { date, amount, payee } = original ?? row;
  const isKept = row.categorisedBy === 'user' || booked.categoryId === null;
  return {
    ...withAmount(row, row.amount === amount ? booked.amount : row.amount),
    ...(isKept ? {} : { categoryId: booked.categoryId, categorisedBy: booked.categorisedBy }),
    date: row.date === date ? booked.date : row.date,
    payee: row.payee === payee ? booked.payee : row.payee,
    description: booked.description,
    otherDate: booked.otherDate,
    bankId: booked.bankId,
    layout: booked.layout,
    sources: booked.sources,
    pending: undefined,
    original: original && { date: booked.date, amount: booked.amount, payee: booked.payee },
    wasPending: { date, amount, description, sources },
  };
}

/** The ledger's row, now that another file has supplied it too. Nothing that the user set is changed. */
export function merged(row: Transaction, incoming: Incoming, supply: Supply): Transaction {
  const { given, amount, payee } = incoming;
  const { date, description } = given;
  if (row.pending && !incoming.pending) return posted(row, rowFrom(incoming, supply));
  if (incoming.pending && !row.pending)
    return {
      ...row,
      wasPending: {
        date,
        amount,
        description,
        sources: including(row.wasPending?.sources ?? [], supply.importId),
      },
    };
  const next = { ...row, sources: including(row.sources, supply.importId) };
  if (!row.layout)
    Object.assign(next, { layout: supply.layout, description, original: { date, amount, payee } });
  const knowsMore =
    (given.category || given.trade) && (row.categorisedBy === undefined || row.categorisedBy === 'built-in');
  if (!knowsMore) return next;
  if (given.trade) next.trade = given.trade;
  return { ...next, ...supply.categoriser.categorise(next, supply.account, given.category) };
}
