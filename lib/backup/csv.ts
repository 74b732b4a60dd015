import Papa from 'papaparse';
import { defused } from '../documents/formulas';
import { toDecimal } from '../finance/money';
import { listCategories } from '../ledger/categories';
import { readRows } from '../ledger/rows';
import { OWN_COLUMNS } from '../statements/own-csv';
import type { Database } from '../store/database';

/** Without it, Excel reads UTF-8 as a local code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** A line for each transaction, oldest first. */
export async function transactionsCsv(db: Database): Promise<string> {
  const [accounts, categories, rows] = await db.transaction(
    'r',
    db.tables,
    async () => await Promise.all([db.accounts.toArray(), listCategories(db), readRows(db)]),
  );
  const names = new Map<string | null, string>(categories.map(({ id, name }) => [id, name]));
  const accountsById = new Map(accounts.map((account) => [account.id, account]));
  const lines = rows.map((row) => {
    const account = accountsById.get(row.accountId);
    if (!account) throw new Error('A transaction belongs to no account.');
    const { name, currency, kind } = account;
    const splits = row.splits?.map(({ amount, categoryId, note }) => ({
      amount: toDecimal(amount, currency),
      category: names.get(categoryId),
      memo: note,
    }));
    const texts = (...cells: Array<string | undefined>): string[] => cells.map((cell) => defused(cell ?? ''));
    return [
      ...texts(row.date, name, row.payee, row.description),
      // A plain number, which a spreadsheet takes for one although it may begin with a minus.
      toDecimal(row.amount, currency),
      ...texts(currency, names.get(row.categoryId), row.note, row.pending ? 'Pending' : 'Posted'),
      ...texts(kind, row.trade, splits && JSON.stringify(splits), row.id),
    ];
  });
  return `${BYTE_ORDER_MARK}${Papa.unparse([[...OWN_COLUMNS], ...lines])}\r\n`;
}
