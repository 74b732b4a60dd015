import { readPageStructure } from '../../documents/page';
import { fold, monthNamed } from '../../finance/month-names';
import { readStatement, readStatementTable } from '../../statements/read';
import type { Reading, ReadOptions, Statement } from '../../statements/statement';
import { shortHash } from '../../statements/text';
import { findPageBalances, type PageBalance } from './page-balances';
import type { Source } from './source';

export interface Opened {
  read: (options: Pick<ReadOptions, 'answers' | 'columns'>) => Promise<Reading>;
  /** A page's tables that hold a statement, the largest first. */
  tables: string[];
}

const PENDING = /\b(?:pending|processing|authori[sz]ations?|vorgemerkt\w*|en attente)\b/i;

const sizeOf = ({ accounts }: Statement): number =>
  accounts.reduce((sum, one) => sum + one.transactions.length + one.pending.length + one.holdings.length, 0);

/** What tells one account's table from another's. Tables that differ only by a date are one account's. */
function subjectOf(caption: string): string {
  return (fold(caption).match(/\p{L}+/gu) ?? []).filter((word) => !monthNamed(word)).join(' ');
}

async function openPage({ content, page, table: chosen = 0 }: Source): Promise<Opened> {
  const { tables } = await readPageStructure(content);
  // The caption often names the account.
  const readTable = ({ caption, cells }: (typeof tables)[number], options = {}): Reading =>
    readStatementTable(caption ? [[caption], ...cells] : cells, { ...options, referenceDate: page?.date });
  const found = tables
    .flatMap((table) => {
      const reading = readTable(table);
      return reading.outcome === 'statement' ? [{ ...table, size: sizeOf(reading) }] : [];
    })
    .sort((a, b) => b.size - a.size);
  const booked = found.filter(({ caption }) => !PENDING.test(caption));
  // Beside one account's table, a table of pending rows is that account's.
  const offered = booked.length === 1 ? booked : found;
  const main = offered[chosen] ??
    tables.toSorted((a, b) => b.cells.length - a.cells.length)[0] ?? { caption: '', cells: [] };
  const read: Opened['read'] = async (options) => {
    const reading = readTable(main, options);
    const account = reading.outcome === 'statement' ? reading.accounts[0] : undefined;
    if (reading.outcome !== 'statement' || !account) return reading;
    if (PENDING.test(main.caption) && !/posted|booked|all/i.test(main.caption)) {
      const pending = [
        ...account.pending,
        ...account.transactions.map((row) => ({ ...row, pending: true as const })),
      ];
      Object.assign(account, { pending, transactions: [], period: null, opening: null, closing: null });
    }
    for (const table of found.filter((one) => !offered.includes(one))) {
      const more = readTable(table, { answers: options.answers });
      const rows =
        more.outcome === 'statement'
          ? more.accounts.flatMap((one) => [...one.transactions, ...one.pending])
          : [];
      account.pending.push(...rows.map((row) => ({ ...row, pending: true as const })));
    }
    const where = `${page?.site ?? ''}${offered.length > 1 ? subjectOf(main.caption) : ''}`;
    return { ...reading, fingerprint: `${reading.fingerprint}-${shortHash(where)}` };
  };
  return { read, tables: offered.map(({ caption }, at) => caption || `Table ${at + 1}`) };
}

export async function openSource(source: Source): Promise<Opened> {
  const { content, password, transcript } = source;
  if (transcript) {
    const { cells, ...stated } = transcript;
    const read: Opened['read'] = async (options) => {
      const reading = readStatementTable(cells, { ...stated, ...options });
      return reading.outcome === 'statement' ? { ...reading, fingerprint: 'transcript' } : reading;
    };
    return { read, tables: [] };
  }
  if (source.page) return openPage(source);
  // The PDF reader takes the bytes over, so each reading gets its own.
  return {
    read: async (options) =>
      readStatement(new Uint8Array(await content.arrayBuffer()), { ...options, password }),
    tables: [],
  };
}

export async function balancesOn({ page, content }: Source): Promise<PageBalance[]> {
  return !page ? [] : findPageBalances((await readPageStructure(content)).pairs);
}
