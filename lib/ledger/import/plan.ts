import { addDays, localDate } from '../../finance/dates';
import type { BalanceCheck, Statement, StatementAccount } from '../../statements/statement';
import type { Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import type { Account, Balance, Holdings } from '../../store/records/account';
import { newRecord } from '../../store/records/common';
import type { ImportPart } from '../../store/records/import';
import type { Transaction } from '../../store/records/transaction';
import { type AccountInput, newAccount } from '../accounts';
import { randomLetters } from '../ids';
import { chooseAccount, identityOf, labelOf, suggestAccount } from './choose-account';
import { findLookalikes } from './duplicates';
import { balanceOf, type Comparison, compare, type Incoming, minorOf } from './incoming';
import { merged, rowFrom, type Supply } from './merge';
import { relateRows } from './relate';
import { checkAsStored } from './rounding';
import { openWorkspace, type Workspace } from './workspace';

/** What the user decided about one account of a file. Without `into`, NeoCash chooses. */
export interface PartChoice {
  into?: { accountId: string } | AccountInput;
  /** For the account, if it is a new one. */
  name?: string;
  /** Rows that differ from the ledger's only in their wording are the same ones. */
  joinLookalikes?: boolean;
  /** Rows to add although they seem to be there already, by their place in the file's account. */
  addAnyway?: number[];
}

/** `posted` replaces a pending row, and `deleted` stays out because the user deleted it. */
export type Fate = 'new' | 'posted' | 'known' | 'deleted';

export interface PlannedPart {
  given: StatementAccount;
  account: Account;
  isNewAccount: boolean;
  record: ImportPart;
  check: BalanceCheck;
  /** The file's rows, booked and then pending. */
  incoming: Incoming[];
  fates: Fate[];
  /** For each new row that differs from one in the ledger only in its wording, both payees. */
  lookalikes: Array<[inFile: string, inLedger: string]>;
  /** The ledger's row for each of the file's, where there is one. */
  rowIds: Array<string | undefined>;
  balances: Balance[];
  holdings: Holdings | null;
}

export interface Plan {
  importId: string;
  space: Workspace;
  parts: PlannedPart[];
}

function mergeRows(
  space: Workspace,
  { rows, known: ledger, matches }: Comparison,
  supply: Supply,
  choice: PartChoice,
): Pick<PlannedPart, 'incoming' | 'fates' | 'rowIds' | 'lookalikes'> {
  const forced = new Set(choice.addAnyway);
  const alike = findLookalikes(rows, ledger, matches, supply.layout);
  const fates: Fate[] = [];
  const rowIds = rows.map((incoming, at) => {
    const { row: known, mark } =
      matches.get(incoming) ?? (choice.joinLookalikes ? alike.get(incoming) : undefined) ?? {};
    let row: Transaction | undefined;
    if (forced.has(at) || (!known && !mark)) row = rowFrom(incoming, supply);
    else if (known) row = merged(known, incoming, supply);
    // Under its old id, a deleted row clears its own mark.
    if (row && mark && !space.rows.has(mark.id)) row.id = mark.id;
    if (row) space.rows.set(row.id, row);
    fates.push(
      !row ? 'deleted' : row.id !== known?.id ? 'new' : known.pending && !row.pending ? 'posted' : 'known',
    );
    return row?.id;
  });
  return {
    incoming: rows,
    fates,
    rowIds,
    lookalikes: [...alike].map(([row, known]) => [row.payee, known.payee]),
  };
}

function statedIn(
  given: StatementAccount,
  { id: accountId, currency }: Account,
  importId: string,
): Pick<PlannedPart, 'balances' | 'holdings'> {
  const { opening, closing, holdings: held, period } = given;
  const date =
    held
      .flatMap(({ asOf }) => asOf ?? [])
      .sort()
      .at(-1) ??
    closing?.date ??
    period?.to ??
    localDate();
  const dated = [
    ...(opening?.date ? [{ date: addDays(opening.date, -1), amount: opening.amount }] : []),
    ...(closing ? [{ date: closing.date ?? date, amount: closing.amount }] : []),
  ];
  const positions = held.map(({ name, symbol, quantity, price, value, cost }) => ({
    name: name.trim() || symbol || 'Unnamed holding',
    symbol,
    quantity,
    price,
    value: minorOf(value, currency),
    cost: cost === undefined ? undefined : minorOf(cost, currency),
  }));
  return {
    balances: dated.map(({ date, amount }) => ({
      ...newRecord(),
      accountId,
      importId,
      date,
      amount: minorOf(amount, currency),
      source: 'statement',
    })),
    holdings: positions.length > 0 ? { ...newRecord(), accountId, importId, date, positions } : null,
  };
}

function accountFor(
  space: Workspace,
  given: StatementAccount,
  into: NonNullable<PartChoice['into']>,
): Account {
  const account =
    'accountId' in into
      ? space.accounts.get(into.accountId)
      : { ...newAccount(into), ...identityOf(given), fromImport: true };
  if (!account) throw new InputError('That account has been deleted.');
  if (given.currency && given.currency !== account.currency)
    throw new InputError(
      `This statement is in ${given.currency}, and ${account.name} is in ${account.currency}.`,
    );
  space.accounts.set(account.id, account);
  return account;
}

/** Works out what importing would do. It writes nothing. */
export async function planImport(
  db: Database,
  statement: Statement,
  choices: Array<PartChoice | undefined> = [],
): Promise<Plan> {
  const { fingerprint: layout, accounts } = statement;
  const days = accounts
    .flatMap(({ period, pending }) =>
      [period?.from ?? [], period?.to ?? [], pending.map(({ date }) => date)].flat(),
    )
    .sort();
  const [from, to] = [days[0], days.at(-1)];
  const space = await openWorkspace(db, layout, from && to ? { from, to } : null);
  const existing = new Set(space.accounts.keys());
  const importId = randomLetters();
  const parts: PlannedPart[] = [];
  for (const [at, given] of accounts.entries()) {
    const choice = choices[at] ?? {};
    const others = new Set(
      parts.filter((part) => labelOf(part.given) !== labelOf(given)).map(({ account }) => account.id),
    );
    const found = choice.into ? null : chooseAccount(space, given, layout, others);
    const account =
      found?.account ?? accountFor(space, given, choice.into ?? suggestAccount(space, given, space.currency));
    if (choice.name !== undefined && !existing.has(account.id)) account.name = choice.name;
    const comparison = found?.comparison ?? compare(space, given, account, layout);
    const outcome = mergeRows(
      space,
      comparison,
      { importId, sources: [importId], layout, account, categoriser: space.categoriser },
      choice,
    );
    const ends = {
      opening: balanceOf(given.opening, account.currency),
      closing: balanceOf(given.closing, account.currency),
    };
    const check = checkAsStored({ given, account, ...outcome }, ends);
    const record: ImportPart = {
      accountId: account.id,
      period: given.transactions.length > 0 || given.holdings.length === 0 ? given.period : null,
      ...ends,
      numbered: !account.ending && identityOf(given).ending !== null,
      rows: outcome.fates.length,
      added: outcome.fates.filter((fate) => fate === 'new').length,
      check: check.status,
    };
    const isNewAccount = !existing.has(account.id) && !parts.some((part) => part.account.id === account.id);
    parts.push({
      given,
      account,
      isNewAccount,
      record,
      check,
      ...outcome,
      ...statedIn(given, account, importId),
    });
    space.parts.push({ ...record, importId });
    space.layouts.unshift({
      id: '',
      fingerprint: layout,
      accountId: account.id,
      label: labelOf(given),
      answers: {},
      usedAt: 0,
    });
  }
  relateRows(space);
  return { importId, space, parts };
}
