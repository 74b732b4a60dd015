import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { damaged } from '../documents/damage';
import { checkLimit } from '../documents/limits';
import { decodeEntities } from '../documents/markup';
import { type CalendarDate, calendarDateSchema } from '../finance/dates';
import { currencySchema } from '../finance/money';
import { isNegative, negate, parseAmount, toDecimalText, withSide } from './amounts';
import { type Draft, type DraftAccount, draftAccount, type Findings } from './draft';
import { checkBalances } from './finish';
import type { DatedBalance, StatementTransaction } from './statement';
import { joinText } from './text';

export const isCamt = (text: string): boolean =>
  /^\s*</.test(text) && /<(\w+:)?BkToCstmr(Stmt|AcctRpt|DbtCdtNtfctn)/.test(text.slice(0, 20_000));

/** Every node at a path such as `Acct/Id/IBAN`. Any element may repeat. */
function all(node: unknown, path: string): unknown[] {
  return path
    .split('/')
    .reduce<unknown[]>(
      (nodes, name) =>
        nodes.flatMap((parent) =>
          parent && typeof parent === 'object' ? (Reflect.get(parent, name) ?? []) : [],
        ),
      [node],
    );
}

function texts(node: unknown, path: string): string[] {
  return all(node, path).flatMap((found) =>
    typeof found === 'string' ? [decodeEntities(found)] : texts(found, '#text'),
  );
}

/** The text at the first of these paths that has any. */
const text = (node: unknown, ...paths: string[]): string =>
  paths.flatMap((path) => texts(node, path)).find(Boolean) ?? '';

/** The day as written: a time and a zone after it are dropped. */
function day(node: unknown, ...paths: string[]): CalendarDate | null {
  return (
    calendarDateSchema.safeParse(
      text(node, ...paths.flatMap((path) => [path, `${path}/Dt`, `${path}/DtTm`])).slice(0, 10),
    ).data ?? null
  );
}

function signedAmount(node: unknown, indicator = text(node, 'CdtDbtInd')): string | null {
  const amount = parseAmount(text(node, 'Amt', 'AmtDtls/TxAmt/Amt'));
  if (!amount || !['CRDT', 'DBIT'].includes(indicator)) return null;
  return withSide(toDecimalText(amount, '.'), indicator === 'DBIT' ? 'out' : 'in');
}

/** A statement may give each day's balances: it opens with the first and closes with the last. */
function balanceOf(balances: unknown[], codes: string[], end: 0 | -1): DatedBalance | null {
  const withCode = (code: string): unknown[] =>
    balances
      .filter((balance) => text(balance, 'Tp/CdOrPrtry/Cd', 'Tp/Cd') === code)
      .sort((a, b) => (day(a, 'Dt') ?? '').localeCompare(day(b, 'Dt') ?? ''));
  const interims = withCode('ITBD');
  const found = (
    codes.map(withCode).find(({ length }) => length > 0) ?? (interims.length > 1 ? interims : [])
  ).at(end);
  const amount = signedAmount(found);
  return amount ? { amount, date: day(found, 'Dt') } : null;
}

function describe(details: unknown, isOut: boolean): { payee: string; description: string } {
  const nameOf = (party: string): string =>
    text(
      details,
      ...[party, `${party}/Pty`, `Ultmt${party}`, `Ultmt${party}/Pty`].map((path) => `RltdPties/${path}/Nm`),
    );
  const payee = nameOf(isOut ? 'Cdtr' : 'Dbtr');
  const remittance = [
    'RmtInf/Ustrd',
    'RmtInf/Strd/CdtrRefInf/Ref',
    'RmtInf/Strd/AddtlRmtInf',
    'AddtlTxInf',
  ].flatMap((path) => texts(details, path));
  return { payee, description: joinText([payee, ...remittance]) || nameOf(isOut ? 'Dbtr' : 'Cdtr') };
}

/** A batch stays one row, as the bank booked it, with its parts as splits. */
function readEntry(entry: unknown, amount: string, date: CalendarDate): StatementTransaction {
  const parts = all(entry, 'NtryDtls/TxDtls').map((details) => ({
    ...describe(details, isNegative(amount)),
    amount: signedAmount(details, text(details, 'CdtDbtInd') || text(entry, 'CdtDbtInd')),
  }));
  return {
    date,
    amount,
    otherDate: day(entry, 'ValDt') ?? undefined,
    description:
      joinText([
        parts
          .map(({ description }) => description)
          .filter(Boolean)
          .join('; '),
        text(entry, 'AddtlNtryInf'),
      ]) || text(entry, 'BkTxCd/Prtry/Cd'),
    payee: parts.length === 1 ? parts[0]?.payee : undefined,
    bankId: text(entry, 'AcctSvcrRef', 'NtryRef', 'NtryDtls/TxDtls/Refs/AcctSvcrRef'),
    splits: parts.map((part) => ({ amount: part.amount ?? '0', memo: part.description })),
  };
}

const currencyOf = (node: unknown): string => text(node, 'Amt/@_Ccy');

/** With `only`, just that currency's part of an account that holds several. */
function readAccount(statement: unknown, only: string | null, findings: Findings): DraftAccount {
  const isOwn = (node: unknown): boolean => only === null || currencyOf(node) === only;
  const balances = all(statement, 'Bal').filter(isOwn);
  const [from, to] = [day(statement, 'FrToDt/FrDtTm'), day(statement, 'FrToDt/ToDtTm')];
  const account = draftAccount({
    number: text(statement, 'Acct/Id/IBAN', 'Acct/Id/Othr/Id') || null,
    name: text(statement, 'Acct/Nm') || null,
    currency:
      currencySchema.safeParse(only ?? text(statement, 'Acct/Ccy', 'Bal/Amt/@_Ccy', 'Ntry/Amt/@_Ccy')).data ??
      null,
    period: from && to && from <= to ? { from, to } : null,
    opening: balanceOf(balances, ['OPBD', 'PRCD'], 0),
    closing: balanceOf(balances, ['CLBD'], -1),
  });
  const reversals = new Set<StatementTransaction>();
  for (const [at, entry] of all(statement, 'Ntry').entries()) {
    if (!isOwn(entry)) continue;
    const [amount, date, status] = [
      signedAmount(entry),
      day(entry, 'BookgDt', 'ValDt'),
      text(entry, 'Sts', 'Sts/Cd'),
    ];
    const [place, quoted] = [`Entry ${at + 1}`, [text(entry, 'Amt'), text(entry, 'AddtlNtryInf')]];
    if (status === 'INFO') findings.skip(place, quoted, 'It is for information only.');
    else if (!amount || !date) findings.lose(place, quoted, amount ? 'date' : 'amount');
    else {
      const row = readEntry(entry, amount, date);
      account[status === 'PDNG' || status === 'FUTR' ? 'pending' : 'transactions'].push(row);
      if (['true', '1'].includes(text(entry, 'RvslInd'))) reversals.add(row);
    }
  }
  if (reversals.size === 0 || checkBalances(account).status !== 'mismatch') return account;
  // Banks disagree on whether a reversal's indicator is its own side or the original's. The balances tell.
  const turned = {
    ...account,
    transactions: account.transactions.map((row) =>
      reversals.has(row) ? { ...row, amount: negate(row.amount) } : row,
    ),
  };
  return checkBalances(turned).status === 'matches' ? turned : account;
}

function parse(xml: string): unknown {
  let depth = 0;
  for (const [, closing, empty] of xml.matchAll(/<(\/?)[A-Za-z][^<>]*?(\/?)>/g)) {
    depth += closing ? -1 : empty ? 0 : 1;
    checkLimit('xmlDepth', depth);
  }
  // A bare ampersand in a name breaks XML, but leaves no doubt about what was meant.
  const mended = xml.trim().replace(/&(?!#?\w+;)/g, '&amp;');
  if (XMLValidator.validate(mended) !== true) throw damaged('CAMT file');
  try {
    return new XMLParser({
      removeNSPrefix: true,
      ignoreAttributes: false,
      parseTagValue: false,
      processEntities: false,
    }).parse(mended);
  } catch (cause) {
    throw damaged('CAMT file', cause);
  }
}

function statementsIn(node: unknown): unknown[] {
  if (!node || typeof node !== 'object') return [];
  const found = ['BkToCstmrStmt/Stmt', 'BkToCstmrAcctRpt/Rpt', 'BkToCstmrDbtCdtNtfctn/Ntfctn'].flatMap(
    (path) => all(node, path),
  );
  return found.length > 0 ? found : Object.values(node).flatMap(statementsIn);
}

export function readCamt(xml: string, findings: Findings): Draft {
  // Some banks write each day's document after the last, in one file.
  const statements = xml
    .split(/(?<=Document>)\s*(?=<\?xml)/)
    .map(parse)
    .flatMap(statementsIn);
  const accounts = statements.flatMap((statement) => {
    const currencies = [...new Set([...all(statement, 'Bal'), ...all(statement, 'Ntry')].map(currencyOf))];
    const parts = currencies.length > 1 && !currencies.includes('') ? currencies : [null];
    return parts.map((currency) => readAccount(statement, currency, findings));
  });
  return { format: 'camt', layout: '', table: null, accounts };
}
