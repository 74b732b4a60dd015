import { type CalendarDate, calendarDate } from '../finance/dates';
import { currencySchema } from '../finance/money';
import { type DecimalMark, isNegative, isZero, negate, parseAmount, toDecimalText } from './amounts';
import { type Draft, type DraftAccount, draftAccount, type Findings } from './draft';
import { find, findAll, type OfxNode, parseOfx, textOf } from './ofx-tree';
import type { StatementHolding, StatementTransaction } from './statement';
import { countOf, joinText } from './text';
import { askIfTurned } from './turned-signs';
import { balanceNamedBy } from './words/summaries';

export const isOfx = (text: string): boolean =>
  /(^|[>\n])\s{0,20}<(\w+:)?OF[XC][\s>]|^\s*OFXHEADER/i.test(text.slice(0, 4000));

/** The day as the bank wrote it. Its time and zone are dropped, so it is the same day everywhere. */
function dayOf(node: OfxNode | undefined, tag: string): CalendarDate | null {
  const [, year, month, day] = /^(\d{4})[-/]?(\d\d)[-/]?(\d\d)/.exec(textOf(node, tag)) ?? [];
  return calendarDate(Number(year), Number(month), Number(day));
}

interface Reader {
  figure: (node: OfxNode | undefined, tag: string) => string | undefined;
  security: (node: OfxNode) => { name: string; symbol: string | undefined };
  findings: Findings;
}

const ACTIVITY =
  /^(STMTTRNP?|LOANSTMTTRN|(BUY|SELL)(DEBT|MF|OPT|OTHER|STOCK)|INCOME|REINVEST|INVEXPENSE|MARGININTEREST|RETOFCAP|TRANSFER|SPLIT|CLOSUREOPT|JRNLFUND|JRNLSEC)$/;
const TRADES = [
  ['BUY', 'buy'],
  ['SELL', 'sell'],
  ['REINVEST', 'reinvest'],
] as const;

/** The standard says that such amounts are in the other currency. Many banks have converted them all the same. */
function warnIfForeign(node: OfxNode, what: string, findings: Findings): void {
  const currency = find(node, 'CURRENCY');
  const [code, rate] = [textOf(currency, 'CURSYM'), Number(textOf(currency, 'CURRATE').replace(',', '.'))];
  if (code && rate > 0 && rate !== 1)
    findings.warn(`The file gives ${what} in ${code}, not in the account's currency. Check its amount.`);
}

function readActivity(
  node: OfxNode,
  place: string,
  { figure, security, findings }: Reader,
): StatementTransaction | null {
  const isCash = node.tag.includes('STMTTRN');
  const amount = figure(node, isCash ? 'TRNAMT' : 'TOTAL');
  const date = ['DTPOSTED', 'DTTRADE', 'DTTRAN', 'DTUSER'].map((tag) => dayOf(node, tag)).find(Boolean);
  const [payee, memo] = [textOf(node, 'NAME'), textOf(node, 'MEMO')];
  const quoted = [node.tag, textOf(node, 'DTPOSTED'), textOf(node, 'TRNAMT'), payee, memo];
  if (/^(TRANSFER|SPLIT|CLOSUREOPT|JRNL)/.test(node.tag))
    findings.skip(place, quoted, 'No cash entered or left the account.');
  else if (isCash && balanceNamedBy(joinText([payee, memo])))
    findings.skip(place, quoted, 'It states a balance.');
  else if (textOf(node, 'CORRECTACTION') === 'DELETE')
    findings.skip(place, quoted, 'It withdraws an earlier row.');
  else if (!amount || !date) findings.lose(place, quoted, amount ? 'date' : 'amount');
  else {
    const trade = TRADES.find(([start]) => node.tag.startsWith(start))?.[1];
    const what = isCash
      ? [textOf(node, 'EXTDNAME')]
      : [trade?.toUpperCase() ?? (textOf(node, 'INCOMETYPE') || node.tag), security(node).name];
    const description =
      joinText([payee, ...what, memo]) || joinText([textOf(node, 'TRNTYPE'), textOf(node, 'CHECKNUM')]);
    warnIfForeign(node, `“${description.slice(0, 40)}”`, findings);
    return {
      date,
      amount,
      description,
      payee,
      trade,
      bankId: textOf(node, 'FITID'),
      otherDate: dayOf(node, 'DTUSER') ?? undefined,
    };
  }
  return null;
}

/** The standard says that money out is negative. A few banks leave it to the row's type, or turn it over. */
function mendSigns(
  rows: { type: string; row: StatementTransaction }[],
  isCard: boolean,
  findings: Findings,
): void {
  const ofType = (types: RegExp): StatementTransaction[] =>
    rows.flatMap(({ type, row }) => (types.test(type) && !isZero(row.amount) ? row : []));
  const debits = ofType(/^(DEBIT|POS|ATM|CHECK|FEE|SRVCHG|DIRECTDEBIT)$/);
  const example = debits.find(({ amount }) => !isNegative(amount));
  if (!example || countOf(debits, ({ amount }) => isNegative(amount)) >= debits.length / 4) return;
  if (!askIfTurned(example, findings)) return;
  const isSigned = rows.some(({ row }) => isNegative(row.amount));
  if (!isSigned && ofType(/^(XFER|OTHER)$/).length > 0)
    findings.warn('This file does not say which way some rows go, so their sign is a guess. Check them.');
  const turned = isSigned
    ? ofType(/^/)
    : [...debits, ...(isCard ? [] : ofType(/^(PAYMENT|REPEATPMT|CASH)$/))];
  for (const row of turned) row.amount = negate(row.amount);
}

function readPositions(statement: OfxNode, { figure, security, findings }: Reader): StatementHolding[] {
  return findAll(statement, /^INVPOS$/).flatMap((position, at) => {
    const [value, { name, symbol }] = [figure(position, 'MKTVAL'), security(position)];
    if (!value) {
      findings.lose(`Position ${at + 1}`, [name], 'value');
      return [];
    }
    warnIfForeign(position, name, findings);
    return {
      name,
      symbol,
      value,
      quantity: figure(position, 'UNITS'),
      price: figure(position, 'UNITPRICE'),
      asOf: dayOf(statement, 'DTASOF') ?? dayOf(position, 'DTPRICEASOF'),
    };
  });
}

function readAccount(statement: OfxNode, reader: Reader): DraftAccount {
  const nodes = findAll(statement, ACTIVITY);
  const corrected = new Set(nodes.flatMap((node) => textOf(node, 'CORRECTFITID') || []));
  const rows = nodes.flatMap((node, at) => {
    const place = `Transaction ${at + 1}`;
    if (corrected.has(textOf(node, 'FITID')) && !textOf(node, 'CORRECTFITID')) {
      reader.findings.skip(place, [textOf(node, 'TRNAMT'), textOf(node, 'NAME')], 'A later row corrects it.');
      return [];
    }
    const row = readActivity(node, place, reader);
    return row
      ? { row, type: textOf(node, 'TRNTYPE').toUpperCase(), isPending: node.tag === 'STMTTRNP' }
      : [];
  });
  const [from, to] = [dayOf(statement, 'DTSTART'), dayOf(statement, 'DTEND')];
  const ledger = find(statement, 'LEDGERBAL');
  const balance = reader.figure(ledger, 'BALAMT') ?? reader.figure(statement, 'AVAILCASH');
  const isCard = statement.tag === 'CCSTMTRS' || textOf(statement, 'ACCTTYPE') === 'CREDITLINE';
  mendSigns(rows, isCard, reader.findings);
  return draftAccount({
    number: textOf(statement, 'ACCTID') || null,
    kind: statement.tag === 'INVSTMTRS' ? 'investment' : isCard ? 'card' : 'bank',
    currency: currencySchema.safeParse(textOf(statement, 'CURDEF').toUpperCase()).data ?? null,
    period: from && to && from <= to ? { from, to } : null,
    closing: balance ? { amount: balance, date: dayOf(ledger ?? statement, 'DTASOF') } : null,
    transactions: rows.flatMap(({ row, isPending }) => (isPending ? [] : row)),
    pending: rows.flatMap(({ row, isPending }) => (isPending ? row : [])),
    holdings: readPositions(statement, reader),
  });
}

export function readOfx(text: string, findings: Findings): Draft {
  const root = parseOfx(text);
  if (!/<\/(\w+:)?OF[XC]>/i.test(text))
    findings.warn('This file ends early, so rows may be missing. Try downloading it again.');
  // The standard allows either mark and no grouping, but some banks group all the same.
  const amounts = findAll(root, /^(TRNAMT|BALAMT)$/).map((node) => parseAmount(node.text)?.mark);
  const markOf = (digits: string): DecimalMark =>
    amounts.includes('.') ? '.' : amounts.includes(',') || digits.includes(',') ? ',' : '.';
  const marks = { point: markOf('.'), comma: markOf(',') };
  const securities = new Map(findAll(root, /^SECINFO$/).map((info) => [textOf(info, 'UNIQUEID'), info]));
  const reader: Reader = {
    findings,
    figure(node, tag) {
      const amount = parseAmount(textOf(node, tag));
      return amount
        ? toDecimalText(amount, amount.digits.includes(',') ? marks.comma : marks.point)
        : undefined;
    },
    security(node) {
      const id = textOf(node, 'UNIQUEID');
      return {
        name: textOf(securities.get(id), 'SECNAME') || id,
        symbol: textOf(securities.get(id), 'TICKER') || undefined,
      };
    },
  };
  const accounts = findAll(root, /^(CC|INV|LOAN)?STMTRS$/).map((statement) => readAccount(statement, reader));
  return { format: 'ofx', layout: textOf(root, 'ORG') + textOf(root, 'BANKID'), table: null, accounts };
}
