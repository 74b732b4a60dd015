import { findDates } from '../../finance/written-dates';
import { parseAmount } from '../amounts';
import { currencyInHeading } from '../currencies';
import type { DraftAccount, Findings } from '../draft';
import { accountNumberIn } from '../facts';
import type { ColumnRole } from '../statement';
import { type Column, describeColumns } from '../table/columns';
import { readHoldings } from '../table/holdings';
import { detectRoles } from '../table/roles';
import { bestOf, countOf } from '../text';
import { summaryOfLine } from '../words/summaries';
import type { Heading } from './header';
import { cellsOf, overlap, withWholeAmounts } from './phrases';
import type { PageLine, Section } from './sections';

const ROLES = ['description', 'symbol', 'quantity', 'price', 'value', 'cost', 'currency'] as const;
type Cells = Partial<Record<(typeof ROLES)[number], string>>;

interface Listing {
  headings: Cells;
  rows: (Cells & { place: string })[];
}

const NOT_CURRENT = /av(era)?g|purchase|cost|beginning|previous|prior|einstand|kauf/i;
const UNIT =
  /^(st(ü|ue)ck|stk?\.?|shs?\.?|shares|units|parts|nom\.?) (?=\d)|(?<=\d) (st(ü|ue)ck|stk?\.?|shs?\.?|shares|units|parts)$/i;

function cellsUnder(columns: Heading[], line: PageLine): string[] {
  const cells = columns.map(() => '');
  const phrases = line.phrases.map((phrase) => ({ ...phrase, text: phrase.text.replace(UNIT, '') }));
  for (const phrase of withWholeAmounts({ ...line, phrases })) {
    const overlaps = columns.map((column) => overlap(column, phrase));
    const at = overlaps.indexOf(Math.max(...overlaps));
    cells[at] = `${cells[at]} ${phrase.text}`.trim();
  }
  return cells;
}

/** Whether two numbers have the same digits: a price may be in pence or per 100, and 1.000 may be one. */
function isAlike(a: number, b: number): boolean {
  const scale = Math.log10(Math.abs(a / b));
  return Math.abs(scale - Math.round(scale)) < 0.001;
}

/** Of several quantities, prices and values, such as last month's and this month's, the latest that multiply out. */
function withProvenValue(roles: ColumnRole[], columns: Column[]): ColumnRole[] {
  const labelled = (...labels: Column['label'][]): Column[] =>
    columns.filter(({ label, header }) => labels.includes(label) && !NOT_CURRENT.test(header));
  const sets = labelled('quantity').flatMap((quantity) =>
    labelled('price').flatMap((price) =>
      labelled('value', 'worth', 'amount', 'balance', 'valueDate').map((value) => ({
        quantity,
        price,
        value,
      })),
    ),
  );
  const proven = sets.filter(({ quantity, price, value }) => {
    const fits = countOf([...quantity.numbers.entries()], ([at, units]) =>
      isAlike((units ?? 0) * (price.numbers[at] ?? 0), value.numbers[at] ?? 0),
    );
    return fits > quantity.filled / 2;
  });
  const best = bestOf(proven, (set) =>
    Object.values(set).reduce(
      (score, { header, index }) =>
        score + (Date.parse(findDates(header)[0] ?? '') || 0) + Number(roles[index] !== 'ignore'),
      0,
    ),
  );
  if (!best) return roles;
  // A value in the account's currency stays, though only the one in the security's own fits its price.
  const isConverted = currencyInHeading(columns[roles.indexOf('value')]?.header ?? '') !== null;
  const chosen = (['quantity', 'price', 'value'] as const).slice(0, isConverted ? 2 : 3);
  return roles.map(
    (role, at) =>
      chosen.find((name) => best[name].index === at) ??
      (chosen.some((name) => name === role) ? 'ignore' : role),
  );
}

/** A class of holdings may be headed by its own total, with no word to say so. */
function isGroupTotal(rows: Cells[], at: number): boolean {
  const valueAt = (row?: Cells): number => Number(row?.value?.replace(/\D/g, ''));
  let rest = valueAt(rows[at]);
  if (rows[at]?.quantity !== '') return false;
  for (let next = at + 1; rest > 0 && rows[next]?.quantity; next++) rest -= valueAt(rows[next]);
  return rest === 0;
}

const isFigure = (cell = ''): boolean => parseAmount(cell) !== null;

function listingOf({ header, lines }: Section): Listing {
  const columns = header?.columns ?? [];
  const titles = columns.map(({ text }) => text);
  const grid = lines.map((line) => cellsUnder(columns, line));
  // Notes and wrapped text would make a column of figures look like one of words.
  const described = describeColumns(
    titles,
    grid.filter((cells) => countOf(cells, isFigure) >= Math.min(2, columns.length - 1)),
  );
  const roles = withProvenValue(detectRoles(described).roles, described);
  const byRole = (cells: string[]): Cells =>
    Object.fromEntries(
      ROLES.flatMap((role) => (roles.includes(role) ? [[role, cells[roles.indexOf(role)]]] : [])),
    );
  const rows: Listing['rows'] = [];
  for (const [at, line] of lines.entries()) {
    const [row, last, above] = [byRole(grid[at] ?? []), rows.at(-1), lines[at - 1]];
    const isWrapped =
      last &&
      above?.page === line.page &&
      line.y - above.y < 1.5 * line.size &&
      isFigure(last.value) &&
      !isFigure(row.value) &&
      !isFigure(row.quantity);
    // A further lot of one security does not repeat its name.
    const isLot =
      !row.description &&
      !row.symbol &&
      isFigure(row.quantity) &&
      isFigure(row.price) &&
      row.price === last?.price;
    if (isLot) Object.assign(row, { description: last?.description, symbol: last?.symbol });
    if (!isWrapped) rows.push({ ...row, place: `Page ${line.page}` });
    else if (row.description && !/[:%]/.test(row.description)) last.description += ` ${row.description}`;
  }
  // Past the last line with a quantity, a line of cash and the totals, the page is about other things.
  const end = rows.findLastIndex(
    ({ quantity, value }) => isFigure(value) && (quantity === undefined || isFigure(quantity)),
  );
  return {
    headings: byRole(titles),
    rows: rows.filter(
      ({ description = '' }, at) =>
        !isGroupTotal(rows, at) && (at < end + 3 || (at < end + 6 && summaryOfLine(description) === 'total')),
    ),
  };
}

/** Each account's lists of positions are read as one, so that a total can cover several lists and pages. */
export function readPositions(sections: Section[], head: string[][], findings: Findings): DraftAccount[] {
  let naming: string[] = [];
  const listings = sections.flatMap((section) => {
    const listing = section.header?.kind === 'holdings' ? [{ ...listingOf(section), naming }] : [];
    naming =
      section.lines.map(cellsOf).findLast((cells) => cells.length <= 3 && accountNumberIn(cells)) ?? naming;
    return listing;
  });
  // Beside lists with quantities, one without is a summary of the same positions.
  const counted = listings.filter(({ headings }) => headings.quantity !== undefined);
  const accounts = Map.groupBy(
    counted.length > 0 ? counted : listings,
    ({ naming, headings }) => `${accountNumberIn(naming)} ${currencyInHeading(headings.value ?? '')}`,
  );
  return [...accounts.values()].flatMap((own) => {
    const headings: Cells = Object.assign({}, ...own.map((listing) => listing.headings));
    const roles = ROLES.filter((role) => role in headings);
    const inOrder = (cells: Cells): string[] => roles.map((role) => cells[role] ?? '');
    return readHoldings(
      {
        above: [own[0]?.naming ?? [], ...head].map((cells) => ({ place: '', cells })),
        header: inOrder(headings),
        body: own.flatMap(({ rows }) => rows.map((row) => ({ place: row.place, cells: inOrder(row) }))),
      },
      roles,
      findings,
    );
  });
}
