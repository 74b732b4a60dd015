import type { Currency } from '../finance/money';
import { fold, monthNamed } from '../finance/month-names';
import { findWrittenDates, parseWrittenDate, type WrittenDate } from '../finance/written-dates';
import { parseAmount, type WrittenAmount } from './amounts';
import { currencyInHeading, currencyNamed } from './currencies';
import { labelOf } from './words/headers';
import { anyOf, wordsOf } from './words/pattern';
import { type Summary, summaryOfRow } from './words/summaries';

export interface StatedBalance {
  kind: Exclude<Summary, 'total'>;
  amount: WrittenAmount;
  date: WrittenDate | null;
}

/** What the lines around a table say about its account. */
export interface Facts {
  number: string | null;
  name: string | null;
  currency: Currency | null;
  isCard: boolean;
  period: [WrittenDate, WrittenDate] | null;
  balances: StatedBalance[];
  dates: WrittenDate[];
  /** The date that the file calls its own. */
  issued: WrittenDate | null;
}

const ACCOUNT = anyOf(
  `account, acct, a c, iban, card number, card no, card ending, *konto, kontonummer, kontonr, kreditkarte, compte, cuenta, conto, conta, rekening*, rachunku, uctu, hesap, счет*, 口座番号, 账号, 계좌번호`,
);
const ACCOUNT_NAME = anyOf('=account name, =kontoname, =kontobezeichnung, =product, =nom du compte');
const ACCOUNT_NUMBER =
  /\b[A-Z]{2}\d\d(?: ?[A-Z\d]{4}){3,7}(?: ?\d{1,3})?\b|(?<![\w*])[A-Z]?[\dXx*•][\dXx*•]*(?:[- ][\dXx*•]+){0,5}(?![\w.,/])/g;
const ISSUED = anyOf(
  'statement date$, closing date$, period ending$, auszugsdatum$, abrechnungsdatum$, fecha de corte$',
);
const CARD_TERMS = anyOf(
  `minimum payment, minimum due, minimum amount due, minimum repayment, payment due date, credit limit, credit access line, mindestbetrag, mindestzahlung, minimaal te betalen, fecha limite de pago, kreditkartenabrechnung, paiement minimum, pago minimo, pagamento minimo, 最低还款, 本期账单`,
);
const CARD = anyOf(
  `credit card, creditcard, kreditkarte*, carte de credit, tarjeta de credito, carta di credito, cartao de credito, kreditkort, kredi karti, 信用卡`,
);

/** A label's amount: at the end of its own cell, or in the next cells. */
function balanceAt(cells: string[], at: number): StatedBalance | null {
  const cell = cells[at] ?? '';
  const [, head = cell, tail = ''] =
    /^(.*?[\p{L}:\d])[ :]+((?:[-+($€£]+ ?|[A-Z]{3} )?\d[\d.,']*[.,]\d\d(?!\d|\.\d)\D{0,6})$/u.exec(cell) ??
    [];
  const own = parseAmount(tail);
  const label = own ? head : cell;
  const kind = summaryOfRow(label);
  if (!kind || kind === 'total') return null;
  const after = cells.slice(at + 1, at + 5).filter((next) => currencyNamed(next) === undefined);
  const dated = after[0] && !parseAmount(after[0]) ? parseWrittenDate(after[0]) : null;
  const [figure = '', side = ''] = after.slice(dated ? 1 : 0);
  const amount =
    own ?? (/^(CR|DR|[-+SH])$/i.test(side) ? parseAmount(`${figure} ${side}`) : null) ?? parseAmount(figure);
  return amount && { kind, amount, date: findWrittenDates(label)[0]?.written ?? dated };
}

export function balancesIn(cells: string[]): StatedBalance[] {
  return cells.flatMap((cell, at) => (cell.length < 100 && balanceAt(cells, at)) || []);
}

/** Labels in one line with their amounts in the line below. */
function stackedBalances(above: string[], below: string[]): StatedBalance[] {
  // The labels and the amounts may be set as a sum, with signs between them.
  const terms = (cells: string[]): string[] => cells.filter((cell) => !/^[-+=]$/.test(cell));
  const [labels, amounts] = [terms(above), terms(below)];
  if (labels.length > 1 && labels.length === amounts.length)
    return labels.flatMap((label, at) => balancesIn([label, amounts[at] ?? '']));
  const figures = amounts.filter((cell) => parseAmount(cell)?.mark);
  const isLone = figures.length === 1 && figures[0] === amounts.at(-1) && balancesIn(below).length === 0;
  return isLone && !amounts.some((cell) => parseWrittenDate(cell)?.parts[2])
    ? balancesIn([labels.at(-1) ?? '', figures[0] ?? '']).filter(({ kind }) => kind !== 'balance')
    : [];
}

export function accountNumberIn(cells: string[]): string | null {
  const at = cells.findIndex(
    (cell) => cell.length < 80 && ACCOUNT.test(wordsOf(cell)) && !summaryOfRow(cell),
  );
  if (at < 0) return null;
  const text = cells
    .slice(at, at + 2)
    .join('  ')
    .slice(0, 160);
  const isNumber = (found: string): boolean =>
    /\d{3}/.test(found) &&
    !parseWrittenDate(found.includes('-') ? found : '') &&
    (found.length > 5 || /[x*•]/i.test(found) || /ending/i.test(text));
  return text.match(ACCOUNT_NUMBER)?.find(isNumber) ?? null;
}

function periodIn(line: string): Facts['period'] {
  const [from, to] = findWrittenDates(line);
  const gap = from && to ? line.slice(from.end, to.start).trim() : '';
  const between = gap ? wordsOf(gap) : 'none';
  return from && to && /^(to|through|thru|until|bis|au|al|a|tot|t m|till|til|do|по|至)?$/.test(between)
    ? [from.written, to.written]
    : null;
}

function currencyIn(cells: string[]): Currency | null {
  const at = cells.findIndex((cell) => labelOf(cell.split(':')[0] ?? '') === 'currency');
  return at < 0
    ? null
    : currencyInHeading(
        cells
          .slice(at, at + 2)
          .join(' ')
          .replaceAll(':', ' '),
      );
}

/** A date with a time of day is when the page was printed, perhaps years later and in another locale. */
function datesIn(line: string): WrittenDate[] {
  return findWrittenDates(line).flatMap(({ written, end }) =>
    /^,? \d\d?:\d\d/.test(line.slice(end)) ? [] : written,
  );
}

function issueDateIn(line: string): WrittenDate | undefined {
  return findWrittenDates(line).find(({ start }) =>
    ISSUED.test(wordsOf(line.slice(Math.max(0, start - 30), start))),
  )?.written;
}

/** "DEC 29/23" as "DEC 29, 2023". */
function withFullYears(line: string): string {
  return line.replace(/(\p{L}{3,9}) ?(\d\d?)\/(\d\d)(?![\d/])/gu, (whole, month, day, year) =>
    monthNamed(fold(month)) && /from|period|date|\/\d\d ?[-–] ?\p{L}/iu.test(line)
      ? `${month} ${day}, 20${year}`
      : whole,
  );
}

/** A title such as "March 2025" gives the year to rows that have none. */
function monthsIn(line: string): WrittenDate[] {
  const turned = line.replace(/(20\d\d) ?[年년] ?(\d\d?) ?[月월]/g, ' $2/$1 ');
  return [...turned.matchAll(/(?:(\p{L}{3,12})\.? |(?<![\d/])(\d\d?)\/)(20\d\d)(?![\d/])/gu)].flatMap(
    ([, name, month, year]) => parseWrittenDate(name ? `15 ${name} ${year}` : `${year}-${month}-15`) ?? [],
  );
}

const MOST_LINES = 3000;

export function readFacts(around: string[][]): Facts {
  const ends =
    around.length > MOST_LINES ? [...around.slice(0, MOST_LINES - 200), ...around.slice(-200)] : around;
  const lines = ends.map((cells) =>
    cells
      .filter(Boolean)
      .slice(0, 20)
      .map((cell) => cell.slice(0, 300)),
  );
  const texts = lines.map((cells) => withFullYears(cells.join('  ')));
  const dates = texts.flatMap(datesIn);
  const first = <T>(find: (cells: string[], at: number) => T | null | undefined): T | null => {
    for (const [at, cells] of lines.entries()) {
      const found = find(cells, at);
      if (found) return found;
    }
    return null;
  };
  const inLine = lines.flatMap(balancesIn);
  const balances = [...inLine, ...lines.flatMap((cells, at) => stackedBalances(cells, lines[at + 1] ?? []))];
  const says = (pattern: RegExp, cells: string[]): boolean =>
    cells.some((cell) => cell.length < 60 && pattern.test(wordsOf(cell)));
  return {
    number: first(accountNumberIn),
    name: first(([label = '', value]) =>
      ACCOUNT_NAME.test(wordsOf(label)) && value && !labelOf(value.replace(/account$/i, '')) ? value : null,
    ),
    currency: first(currencyIn) ?? balances.find(({ amount }) => amount.currency)?.amount.currency ?? null,
    isCard: lines.some((cells, at) => says(CARD_TERMS, cells) || (at < 10 && says(CARD, cells))),
    period: first((_, at) => periodIn(texts[at] ?? '')),
    balances,
    dates: dates.length > 0 ? dates : texts.slice(0, 15).flatMap(monthsIn),
    issued: first((_, at) => issueDateIn(texts[at] ?? '')),
  };
}
