import { formatAsWritten } from '../finance/format-numbers';
import { isZero, negate, padDecimals, sum } from './amounts';
import type { Draft, DraftAccount, Findings } from './draft';
import type {
  BalanceCheck,
  DatedBalance,
  Statement,
  StatementAccount,
  StatementTransaction,
} from './statement';

import { byText, shortHash } from './text';

export function checkBalances({ opening, closing, transactions, currency }: DraftAccount): BalanceCheck {
  if (!opening || !closing) return { status: 'unchecked', difference: null };
  const reached = sum([opening.amount, ...transactions.map(({ amount }) => amount)]);
  const difference = padDecimals(sum([closing.amount, negate(reached)]), currency);
  return { status: isZero(difference) ? 'matches' : 'mismatch', difference };
}

const startOf = (account: DraftAccount): string =>
  account.transactions[0]?.date ?? account.period?.from ?? '';

/** Whether `next` is the following statement of the same account, rather than another or a repeat. */
function follows(next: DraftAccount, last: DraftAccount): boolean {
  if (next.holdings.length > 0 || last.holdings.length > 0) return false;
  if (last.closing && last.closing.amount === next.opening?.amount) return true;
  return next.number !== null && startOf(next) > (last.transactions.at(-1)?.date ?? last.period?.to ?? '');
}

function joinStatements(parts: DraftAccount[]): DraftAccount[] {
  const joined: DraftAccount[] = [];
  for (const next of parts.toSorted((a, b) => byText(startOf(a), startOf(b)))) {
    const last = joined.at(-1);
    if (!last || !follows(next, last)) {
      joined.push(next);
      continue;
    }
    for (const row of next.transactions) last.transactions.push(row);
    for (const row of next.pending) last.pending.push(row);
    last.closing = next.closing;
    last.period = spanOf([last.period?.from, last.period?.to, next.period?.from, next.period?.to]);
  }
  return joined.length === parts.length ? parts : joined;
}

function spanOf(dates: (string | null | undefined)[]): DraftAccount['period'] {
  const sorted = dates.flatMap((date) => date ?? []).sort();
  const [from, to] = [sorted[0], sorted.at(-1)];
  return from && to ? { from, to } : null;
}

function tidyAccount(account: DraftAccount): DraftAccount {
  const pad = (amount: string): string => padDecimals(amount, account.currency);
  const tidyRows = (rows: StatementTransaction[]): StatementTransaction[] =>
    rows.map((row) => tidyRow(row, pad)).sort((a, b) => byText(a.date, b.date));
  const transactions = tidyRows(account.transactions);
  const period = spanOf([
    account.period?.from,
    account.period?.to,
    transactions[0]?.date,
    transactions.at(-1)?.date,
  ]);
  const tidyBalance = (balance: DatedBalance | null, date?: string): DatedBalance | null =>
    balance && { amount: pad(balance.amount), date: balance.date ?? date ?? null };
  const opening = tidyBalance(account.opening, period?.from);
  // Banks date an opening balance by the day that ended with it, or by a later posting day.
  if (opening && period && transactions.length > 0) opening.date = period.from;
  return {
    ...account,
    period,
    opening,
    closing: tidyBalance(account.closing, period?.to),
    transactions,
    pending: tidyRows(account.pending).map((row) => ({ ...row, pending: true })),
    holdings: account.holdings.map((holding) => ({ ...holding, value: pad(holding.value) })),
  };
}

function tidyRow(row: StatementTransaction, pad: (amount: string) => string): StatementTransaction {
  const { date, amount, description, payee, bankId, category, otherDate, trade, splits } = row;
  const tidied: StatementTransaction = { date, amount: pad(amount), description };
  if (payee) tidied.payee = payee;
  if (row.exported) tidied.exported = true;
  if (row.note) tidied.note = row.note;
  if (bankId) tidied.bankId = bankId;
  if (category) tidied.category = category;
  if (otherDate && otherDate !== date) tidied.otherDate = otherDate;
  if (trade) tidied.trade = trade;
  if (splits && splits.length > 1 && isZero(sum([negate(amount), ...splits.map((split) => split.amount)]))) {
    tidied.splits = splits.map((split) => ({ ...split, amount: pad(split.amount) }));
  }
  return tidied;
}

/** Joins each account's consecutive statements, sorts its rows and checks its balances. */
export function finish({ format, layout, table, accounts: drafts }: Draft, findings: Findings): Statement {
  const same = Map.groupBy(
    drafts.map(tidyAccount),
    ({ number, name, currency }) => `${number ?? name} ${currency}`,
  );
  const joined = [...same.values()].flatMap(joinStatements);
  const accounts = joined.map((account): StatementAccount => {
    const check = checkBalances(account);
    if (check.status === 'mismatch') {
      const which =
        joined.length > 1
          ? ` of ${account.name ?? `the account ending ${account.number?.slice(-4) ?? account.currency}`}`
          : '';
      findings.warn(
        `The rows${which} do not lead from the opening balance to the closing balance: the difference is ${formatAsWritten(check.difference ?? '0')}.`,
      );
    }
    return { ...account, check };
  });
  const { questions, warnings, skipped } = findings;
  return {
    outcome: 'statement',
    format,
    fingerprint: `${format}-${shortHash(layout).toString(16).padStart(8, '0')}`,
    accounts,
    questions,
    warnings: [...warnings],
    skipped,
    table,
  };
}
