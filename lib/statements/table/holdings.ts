import { findDates } from '../../finance/written-dates';
import { decideDecimalMark, isZero, multiply, parseAmount, sum, toDecimalText } from '../amounts';
import { currencyInHeading, currencyNamed } from '../currencies';
import { type DraftAccount, draftAccount, type Findings } from '../draft';
import { readFacts } from '../facts';
import type { ColumnRole, StatementHolding } from '../statement';
import { statusOf } from '../words/directions';
import { labelOf } from '../words/headers';
import { summaryOfLine, summaryOfRow } from '../words/summaries';
import type { Table } from './find-tables';

const isLot = (cell: string): boolean => /^(tax )?lot$/i.test(cell);

/** Reads a table of positions: an account for each account and currency in it. */
export function readHoldings(
  { above, header, body }: Table,
  roles: ColumnRole[],
  findings: Findings,
): DraftAccount[] {
  const cellOf = (cells: string[], role: ColumnRole): string => cells[roles.indexOf(role)] ?? '';
  const amountsOf = (...wanted: ColumnRole[]) =>
    body.flatMap(({ cells }) => wanted.flatMap((role) => parseAmount(cellOf(cells, role)) ?? []));
  const around = [...above, ...body.filter(({ cells }) => cells.filter(Boolean).length < 3)].map(
    ({ cells }) => cells,
  );
  const facts = readFacts(around);
  const stated = currencyInHeading(cellOf(header ?? [], 'value'));
  const mark = decideDecimalMark(amountsOf('value', 'price', 'cost'), stated, findings);
  const asOf =
    findDates(
      around
        .slice(0, 100)
        .map((cells) => cells.join(' '))
        .join('\n')
        .slice(0, 20_000),
    )[0] ?? null;
  const datedAt =
    header?.findIndex(
      (heading) => labelOf(heading) === 'date' && !/purchase|acquir|buy|entry|open|kauf/i.test(heading),
    ) ?? -1;
  const accounts = new Map<string, DraftAccount>();
  const [values, totals]: [string[], string[]] = [[], []];
  let [previous, isListOfLots] = ['', false];

  for (const { place, cells } of body) {
    const figure = (role: ColumnRole): string | undefined => {
      const amount = parseAmount(cellOf(cells, role));
      return amount ? toDecimalText(amount, mark) : undefined;
    };
    const [quantity, price, symbol] = [
      figure('quantity'),
      figure('price'),
      cellOf(cells, 'symbol').replace(/\*+$|^-+$/, ''),
    ];
    const name = cellOf(cells, 'description').replace(/^-+$/, '') || symbol;
    const isPence =
      /p$|GBX/.test(cellOf(cells, 'price')) || /\((p|pence)\)/i.test(cellOf(header ?? [], 'price'));
    const computed =
      quantity && price && !roles.includes('value')
        ? multiply(quantity, isPence ? multiply(price, '0.01') : price)
        : undefined;
    const value = figure('value') ?? computed;
    if (computed)
      findings.warn(
        'This file gives no market values, so each is quantity times price. That is wrong for bonds and options.',
      );
    if (!value) {
      if (quantity && name && !isZero(quantity)) findings.lose(place, cells, 'value');
      else findings.skip(place, cells, 'It is not a position.');
    } else if (
      !name ||
      (summaryOfRow(name) === 'total' && (!symbol || symbol === name)) ||
      (!price &&
        summaryOfLine(cells.filter((cell) => !parseAmount(cell)).join(' ')) &&
        (!quantity || (summaryOfLine(name) === 'total' && !symbol)))
    ) {
      totals.push(value);
      findings.skip(place, cells, 'It is a total.');
    } else if ((symbol || name) === previous && cells.some(isLot) && !isListOfLots)
      findings.skip(place, cells, 'It is one lot of the position above it.');
    else if (!quantity && statusOf(name) === 'pending')
      findings.skip(place, cells, 'It is pending activity, not a position.');
    else {
      const account = cellOf(cells, 'account');
      const currency =
        stated ??
        parseAmount(cellOf(cells, 'value'))?.currency ??
        currencyNamed(cellOf(cells, 'currency')) ??
        facts.currency;
      const key = `${account} ${currency}`;
      const identity = /\d{3}/.test(account)
        ? { number: account, name: null }
        : { number: account ? null : facts.number, name: account || facts.name };
      if (!accounts.has(key)) accounts.set(key, draftAccount({ ...identity, currency, kind: 'investment' }));
      const holding: StatementHolding = {
        name,
        symbol: symbol || undefined,
        quantity,
        price,
        value,
        cost: figure('cost'),
        asOf: asOf ?? findDates(cells[datedAt] ?? '')[0] ?? null,
      };
      accounts.get(key)?.holdings.push(holding);
      values.push(value);
      [previous, isListOfLots] = [symbol || name, cells.some(isLot)];
    }
  }
  if (
    !stated &&
    roles.includes('currency') &&
    new Set([...accounts.values()].map(({ currency }) => currency)).size > 1
  ) {
    findings.warn(
      "Each value was taken to be in its row's currency. Check that the file has not converted them.",
    );
  }
  const total = sum(values);
  const isTotal = (figure: string): boolean =>
    Math.abs(Number(figure) - Number(total)) <= 0.01 * values.length;
  if (totals.length > 0 && values.length > 0 && !totals.some(isTotal) && !isTotal(sum(totals))) {
    findings.warn(`The positions add up to ${total}, but the file gives a total of ${totals.at(-1)}.`);
  }
  return [...accounts.values()];
}

/** Positions and activity of one account become one. */
export function joinHoldings(ledgers: DraftAccount[], portfolios: DraftAccount[]): DraftAccount[] {
  const accounts = [...ledgers];
  for (const portfolio of portfolios) {
    const same = accounts.find(
      ({ number, name, currency }) =>
        number === portfolio.number &&
        (number !== null || name === portfolio.name) &&
        currency === portfolio.currency,
    );
    if (same)
      Object.assign(same, { kind: 'investment', holdings: [...same.holdings, ...portfolio.holdings] });
    else accounts.push(portfolio);
  }
  return accounts;
}
