import type { CalendarDate } from '../../finance/dates';
import type { Currency } from '../../finance/money';
import { type DateOrder, dateInOrder, parseWrittenDate, type WrittenDate } from '../../finance/written-dates';
import { type DecimalMark, decideDecimalMark, isNegative } from '../amounts';
import { currencyNamed } from '../currencies';
import { decideDateOrder, EAST_ASIAN } from '../date-order';
import { type DraftAccount, draftAccount, type Findings } from '../draft';
import { type Facts, readFacts } from '../facts';
import type { StatementTransaction } from '../statement';
import { joinText, remembered } from '../text';
import { isCardPayment, tradeOf } from '../words/directions';
import { dateNear, withYears } from '../years';
import { applyFees, settleBalances } from './balances';
import { readEntries } from './entries';
import { amountsIn, figuresOf, toBalance } from './figures';
import type { Balance, Block, Entry, Layout, Row } from './row';
import { bestChain } from './running-balance';
import { decideSigns, type Group, toStep } from './signs';

type AccountGroup = Group & Pick<DraftAccount, 'number' | 'name' | 'currency' | 'period'>;

function periodOf({ period }: Facts, order: DateOrder): DraftAccount['period'] {
  const [from, to] = period?.map((date) => dateInOrder(date, order, 0)) ?? [];
  return from && to && from <= to ? { from, to } : null;
}

function statedBalances({ balances }: Facts, order: DateOrder, mark: DecimalMark): Balance[] {
  return balances.map(({ kind, amount, date }) => ({
    kind,
    ...toBalance(amount, mark),
    date: date?.parts[2] ? dateInOrder(date, order, 0) : null,
  }));
}

/** One group for each account and currency that the rows name. */
function splitAccounts(whole: AccountGroup): AccountGroup[] {
  const { entries, balances } = whole;
  const accountOf = (row: Row): string => row.account || row.accountName || '';
  const keyIn = remembered((account) => remembered((currency: Currency | null) => `${account}\n${currency}`));
  const keyOf = (entry: Entry): string => keyIn(accountOf(entry.row))(entry.currency ?? whole.currency);
  let parts = [...Map.groupBy(entries, keyOf).values()];
  // One running balance through all rows shows one account, whatever else varies.
  const chain = parts.length > 1 ? bestChain(entries.map(toStep)) : null;
  const isOne = chain && chain.links > 0 && chain.matches > chain.links * 0.9;
  if (isOne) return [whole];
  if (parts.length === 0) parts = [[]];
  return parts.map((part) => {
    const [first] = part;
    const currency = first?.currency ?? whole.currency;
    const isOwn = ({ row }: Balance): boolean =>
      parts.length === 1 ||
      (!!row &&
        !!first &&
        accountOf(row) === accountOf(first.row) &&
        (currencyNamed(row.currency ?? '') ?? whole.currency) === currency);
    const account = first?.row.account?.replace(/^'/, '');
    const isNumber = /\d{3}/.test(account ?? '');
    return {
      ...whole,
      entries: part,
      balances: balances.filter(isOwn),
      currency,
      number: isNumber
        ? (account ?? null)
        : whole.number && parts.length > 1 && account
          ? null
          : whole.number,
      name: first?.row.accountName || (!isNumber && account) || whole.name,
    };
  });
}

function toTransaction(
  { row, date, otherDate, amount, description }: Entry,
  layout: Layout,
): StatementTransaction {
  const payee = (isNegative(amount) ? row.payee : row.payer || row.payee) || undefined;
  const isInvestment = layout.kind === 'investment';
  return {
    date,
    amount,
    payee,
    otherDate: otherDate ?? undefined,
    description:
      joinText([isInvestment ? row.type : '', payee, description]) || joinText([row.payer, row.type]),
    bankId: row.bankId,
    category: row.category,
    trade: isInvestment ? tradeOf(row.type || description.slice(0, 24)) : undefined,
  };
}

/** Turns rows into accounts. The date order, decimal mark and sign are each decided once, for all blocks. */
export function readRows(blocks: Block[], known: Layout, findings: Findings): DraftAccount[] {
  const parseDate = remembered(parseWrittenDate);
  const parts = blocks.map((block) => ({
    ...block,
    facts: readFacts(block.around),
    figures: block.rows.map(figuresOf),
  }));
  const rows = parts.flatMap((part) => part.rows);
  const amounts = parts.flatMap(({ figures }) => amountsIn(figures));
  const datesIn = (field: 'date' | 'otherDate'): WrittenDate[] =>
    rows.map((row) => parseDate(row[field] ?? '')).filter((date) => date !== null);
  const currency = known.currency ?? parts.find(({ facts }) => facts.currency)?.facts.currency ?? null;
  const likelyCurrency =
    currency ??
    currencyNamed(rows[0]?.currency ?? '') ??
    amounts.find((amount) => amount.currency)?.currency ??
    null;
  // East Asia groups with commas and never uses three decimals, as with the yen.
  const mark = decideDecimalMark(
    amounts,
    likelyCurrency ?? (EAST_ASIAN.test(known.headings) ? 'JPY' : null),
    findings,
  );
  const stated = parts.flatMap(({ facts }) => facts.dates);
  const others = [...datesIn('otherDate'), ...stated];
  const order = decideDateOrder(
    datesIn('date'),
    { others, headings: known.headings, currency: likelyCurrency },
    findings,
  );
  const inOrder = (facts: Facts): CalendarDate[] =>
    (facts.issued ? [facts.issued] : facts.dates).flatMap((date) => dateInOrder(date, order, 0) ?? []);

  const groups = parts
    .flatMap(({ rows, figures, facts, name }) => {
      const period = periodOf(facts, order);
      const context = {
        period,
        dates:
          facts.dates.length > 0 ? inOrder(facts) : parts.slice(0, 1).flatMap((part) => inOrder(part.facts)),
      };
      const dates = withYears(
        rows.map((row) => parseDate(row.date)),
        order,
        context,
        findings,
      );
      const closingDay = period?.to ?? (facts.issued && dateInOrder(facts.issued, order, 0));
      const anyDate = dates.find(Boolean) ?? '2000-01-01';
      const read = rows.map((row, at) => {
        const date = (row.isOnClosingDay ? closingDay : dates[at]) ?? null;
        const other = parseDate(row.otherDate ?? '');
        return {
          row,
          figures: figures[at] ?? figuresOf(row),
          date,
          otherDate: other && dateNear(other, order, date ?? anyDate),
        };
      });
      const { entries, balances } = readEntries(read, mark, known, findings);
      const isPeriodOfRows = period && entries.some(({ date }) => date >= period.from && date <= period.to);
      return splitAccounts({
        entries,
        balances: [...statedBalances(facts, order, mark), ...balances],
        number: facts.number,
        name: facts.name ?? name ?? null,
        currency: known.currency ?? facts.currency ?? currency,
        period: isPeriodOfRows ? period : null,
      });
    })
    .filter(
      ({ entries, balances }) =>
        entries.length > 0 || balances.some(({ kind, row }) => row && kind !== 'balance'),
    );

  const isCard =
    parts.some(({ facts }) => facts.isCard) ||
    (!rows.some((row) => row.balance) &&
      rows
        .slice(0, 500)
        .some(
          (row) =>
            isCardPayment(row.description) &&
            !isNegative(row.amount ?? row.debit ?? '') &&
            !row.debit &&
            /payment|pymt/i.test(row.description) &&
            /thank/i.test(row.description),
        ));
  const layout: Layout = { ...known, kind: known.kind === 'bank' && isCard ? 'card' : known.kind };
  const isFlipped = decideSigns(groups, layout, findings);
  if (layout.kind !== 'investment') applyFees(groups, false, findings);
  else if (layout.isGross) applyFees(groups, true, findings);
  return groups.map((group) => {
    const { booked, opening, closing, isOwed } = settleBalances(
      group,
      groups.length > 1 ? { ...layout, opening: undefined, closing: undefined } : layout,
      isFlipped,
      findings,
    );
    const { number, name, currency, period, entries } = group;
    return draftAccount({
      number,
      name,
      currency,
      period,
      opening,
      closing,
      kind: layout.kind === 'bank' && (isOwed || isFlipped) && !layout.areSidesGuessed ? 'card' : layout.kind,
      transactions: booked.map((entry) => toTransaction(entry, layout)),
      pending: entries.filter(({ isPending }) => isPending).map((entry) => toTransaction(entry, layout)),
    });
  });
}
