import type { Statement, StatementAccount } from '../statements/statement';

/** A statement made in code, for `importStatement`: sample data and tests. Rows may come in any order. */
export function statementOf(account: Partial<StatementAccount>, fingerprint = 'sample'): Statement {
  const transactions = (account.transactions ?? []).toSorted((a, b) => a.date.localeCompare(b.date));
  const [first, last] = [transactions[0], transactions.at(-1)];
  const whole: StatementAccount = {
    number: null,
    name: null,
    kind: 'bank',
    currency: null,
    period: first && last ? { from: first.date, to: last.date } : null,
    opening: null,
    closing: null,
    check: { status: 'unchecked', difference: null },
    pending: [],
    holdings: [],
    ...account,
    transactions,
  };
  return {
    outcome: 'statement',
    format: 'table',
    fingerprint,
    accounts: [whole],
    questions: [],
    warnings: [],
    skipped: [],
    table: null,
  };
}
