import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { DocumentError } from '../documents/extraction';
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

function balanceOf(statement: unknown, codes: string[], interim: 0 | -1): DatedBalance | null {
  const withCode = (code: string): unknown[] =>
    all(statement, 'Bal').filter((balance) => text(balance, 'Tp/CdOrPrtry/Cd', 'Tp/Cd') === code);
  const interims = withCode('ITBD');
  const found = codes.flatMap(withCode)[0] ?? (interims.length > 1 ? interims.at(interim) : undefined);
  const amount = signedAmount(found);
  return amount ? { amount, date: day(found, 'Dt') } : null;
}

function describe(details: unknown, isOut: boolean): { payee: string; description: string } {
  const party = `RltdPties/${isOut ? 'Cdtr' : 'Dbtr'}`;
  const payee = text(details, `${party}/Nm`, `${party}/Pty/Nm`);
  const remittance = [
    'RmtInf/Ustrd',
    'RmtInf/Strd/CdtrRefInf/Ref',
    'RmtInf/Strd/AddtlRmtInf',
    'AddtlTxInf',
  ].flatMap((path) => texts(details, path));
  return { payee, description: joinText([payee, ...remittance]) };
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
    description: joinText([
      parts
        .map(({ description }) => description)
        .filter(Boolean)
        .join('; '),
      text(entry, 'AddtlNtryInf'),
    ]),
    payee: parts.length === 1 ? parts[0]?.payee : undefined,
    bankId: text(entry, 'AcctSvcrRef', 'NtryRef', 'NtryDtls/TxDtls/Refs/AcctSvcrRef'),
    splits: parts.map((part) => ({ amount: part.amount ?? '0', memo: part.description })),
  };
}

function readAccount(statement: unknown, findings: Findings): DraftAccount {
  const [from, to] = [day(statement, 'FrToDt/FrDtTm'), day(statement, 'FrToDt/ToDtTm')];
  const account = draftAccount({
    number: text(statement, 'Acct/Id/IBAN', 'Acct/Id/Othr/Id') || null,
    name: text(statement, 'Acct/Nm') || null,
    currency:
      currencySchema.safeParse(text(statement, 'Acct/Ccy', 'Bal/Amt/@_Ccy', 'Ntry/Amt/@_Ccy')).data ?? null,
    period: from && to && from <= to ? { from, to } : null,
    opening: balanceOf(statement, ['OPBD', 'PRCD'], 0),
    closing: balanceOf(statement, ['CLBD'], -1),
  });
  const reversals = new Set<StatementTransaction>();
  for (const [at, entry] of all(statement, 'Ntry').entries()) {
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
      if (text(entry, 'RvslInd') === 'true') reversals.add(row);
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
  const damaged = 'This CAMT file is damaged or cut off. Try downloading it again.';
  // A bare ampersand in a name breaks XML, but leaves no doubt about what was meant.
  const mended = xml.trim().replace(/&(?!#?\w+;)/g, '&amp;');
  if (XMLValidator.validate(mended) !== true) throw new DocumentError('damaged', damaged);
  try {
    return new XMLParser({
      removeNSPrefix: true,
      ignoreAttributes: false,
      parseTagValue: false,
      processEntities: false,
    }).parse(mended);
  } catch (cause) {
    throw new DocumentError('damaged', damaged, { cause });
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
  const accounts = statementsIn(parse(xml)).map((statement) => readAccount(statement, findings));
  return { format: 'camt', layout: '', table: null, accounts };
}
