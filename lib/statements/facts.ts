import type { Currency } from '../finance/money';
import { findWrittenDates, parseWrittenDate, type WrittenDate } from '../finance/written-dates';
import { parseAmount, type WrittenAmount } from './amounts';
import { currencyInHeading, currencyNamed } from './currencies';
import { readStatedDates, type StatedDates } from './stated-dates';
import { labelOf } from './words/headers';
import { anyOf, asPhrase } from './words/pattern';
import { mentionsBalance, type Summary, summaryOfRow } from './words/summaries';

export interface StatedBalance {
  kind: Exclude<Summary, 'total'>;
  amount: WrittenAmount;
  date: WrittenDate | null;
}

/** What the lines around a table say about its account. */
export interface Facts extends StatedDates {
  number: string | null;
  name: string | null;
  currency: Currency | null;
  isCard: boolean;
  balances: StatedBalance[];
}

const ACCOUNT = anyOf(
  `account, acct, a c, iban, card number, card no, card ending, *konto, kontonummer, kontonr, kreditkarte, compte, cuenta, conto, conta, rekening*, rachunku, uctu, hesap, счет*, 口座番号, 账号, 계좌번호`,
);
const ACCOUNT_NAME = anyOf('=account name, =kontoname, =kontobezeichnung, =product, =nom du compte');
const ACCOUNT_NUMBER =
  /\b[A-Z]{2}\d\d(?: ?[A-Z\d]{4}){3,7}(?: ?\d{1,3})?\b|(?<![\w*])[A-Z]?[\dXx*•][\dXx*•]*(?:[- ][\dXx*•]+){0,5}(?![\w.,/])/g;
const CARD_TERMS = anyOf(
  `minimum payment, minimum due, minimum amount due, minimum repayment, payment due date, credit limit, credit access line, mindestbetrag, mindestzahlung, minimaal te betalen, fecha limite de pago, kreditkartenabrechnung, paiement minimum, pago minimo, pagamento minimo, 最低还款, 本期账单`,
);
const CARD = anyOf(
  `credit card, creditcard, kreditkarte*, carte de credit, tarjeta de credito, carta di credito, cartao de credito, kreditkort, kredi karti, 信用卡`,
);

const OVERDRAWN = anyOf('debiteur, deudor, devedor, a nuestro favor, a debito, a vostro debito, overdrawn');

/** A label's amount: at the end of its own cell, or in the next cells. */
function balanceAt(cells: string[], at: number): StatedBalance | null {
  const cell = cells[at] ?? '';
  const [, head = cell, tail = ''] =
    /^(.*?[\p{L}:\d])[ :]+((?:[-+($€£]+ ?|[A-Z]{3} )?(?:\d{1,3}(?: \d{3})+,|\d[\d.,']*[.,])\d\d(?!\d|\.\d)\D{0,6})$/u.exec(
      cell,
    ) ?? [];
  const own = parseAmount(tail);
  const label = own ? head : cell;
  const named = summaryOfRow(label);
  const kind = named ?? (mentionsBalance(label) ? 'balance' : null);
  if (!kind || kind === 'total') return null;
  const after = cells
    .slice(at + 1, at + 5)
    .filter(
      (next, place) =>
        !/^[:=]$/.test(next) && !(place === 0 && next === '+') && currencyNamed(next) === undefined,
    );
  const dated = after[0] && !parseAmount(after[0]) ? parseWrittenDate(after[0]) : null;
  // A count of rows may stand between the label and its amount.
  const isCount = /^\d{1,3}$/.test(after[0] ?? '') && !!parseAmount(after[1] ?? '')?.mark;
  const [figure = '', side = ''] = after.slice(dated || isCount ? 1 : 0);
  const amount =
    own ??
    (/^(CR|DR|[-+SH])$/i.test(side) ? parseAmount(`${figure} ${side}`) : null) ??
    parseAmount(figure.replace(/^= ?| ([-+])\/\p{L}+$/u, '$1'));
  if (!amount || (!named && !amount.mark)) return null;
  return {
    kind,
    amount: OVERDRAWN.test(asPhrase(label)) ? { ...amount, side: 'out' } : amount,
    date: named ? (findWrittenDates(label)[0]?.written ?? dated) : null,
  };
}

export function balancesIn(cells: string[]): StatedBalance[] {
  return cells.flatMap((cell, at) => (cell.length < 100 && balanceAt(cells, at)) || []);
}

/** Labels in one line with their amounts in the line below. */
function stackedBalances(above: string[], below: string[]): StatedBalance[] {
  // The labels and the amounts may be set as a sum, with signs between them.
  const isSum = below.some((cell) => cell.endsWith(' ='));
  const terms = (cells: string[]): string[] =>
    cells.map((cell) => (isSum ? cell.replace(/ [-+=]$/, '') : cell)).filter((cell) => !/^[-+=]$/.test(cell));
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
    (cell) => cell.length < 80 && ACCOUNT.test(asPhrase(cell)) && !summaryOfRow(cell),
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
  const first = <T>(find: (cells: string[]) => T | null | undefined): T | null => {
    for (const cells of lines) {
      const found = find(cells);
      if (found) return found;
    }
    return null;
  };
  const inLine = lines.flatMap(balancesIn);
  const balances = [...inLine, ...lines.flatMap((cells, at) => stackedBalances(cells, lines[at + 1] ?? []))];
  const says = (pattern: RegExp, cells: string[]): boolean =>
    cells.some((cell) => cell.length < 60 && pattern.test(asPhrase(cell)));
  return {
    number: first(accountNumberIn),
    name: first(([label = '', value]) =>
      ACCOUNT_NAME.test(asPhrase(label)) && value && !labelOf(value.replace(/account$/i, '')) ? value : null,
    ),
    currency: first(currencyIn) ?? balances.find(({ amount }) => amount.currency)?.amount.currency ?? null,
    isCard: lines.some((cells, at) => says(CARD_TERMS, cells) || (at < 10 && says(CARD, cells))),
    balances,
    ...readStatedDates(lines),
  };
}
