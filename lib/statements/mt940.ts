import { type CalendarDate, calendarDate } from '../finance/dates';
import { withSide } from './amounts';
import { type Draft, type DraftAccount, draftAccount, type Findings } from './draft';
import type { DatedBalance, StatementTransaction } from './statement';
import { joinText, tidy } from './text';
import { dateNear } from './years';

/** Old terminals end lines with `@@`, a SWIFT envelope may run into the first field, and a copy may be indented. */
function linesOf(text: string): string[] {
  const indent = /^( +):20:/m.exec(text.slice(0, 5000))?.[1] ?? '';
  return text
    .split(text.includes('@@:') ? /@@\n?|\n/ : '\n')
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line).replace(/^.*\{4:(?=:)/, ''));
}

export function isMt940(text: string): boolean {
  const head = linesOf(text.slice(0, 5000));
  return [/^:2[05]P?:/, /^:(6(0[FM]?|1)|34F):/].every((tag) => head.some((line) => tag.test(line)));
}

interface Field {
  tag: string;
  lines: string[];
  place: string;
}

function splitFields(text: string): Field[] {
  const fields: Field[] = [];
  let open: Field | null = null;
  for (const [at, line] of linesOf(text).entries()) {
    const [, tag, rest = ''] = /^:(13D?|2[0158][CP]?|34F|6[0-5][FM]?|86|90[CD]|NS):(.*)/.exec(line) ?? [];
    if (tag) {
      open = { tag, lines: [rest], place: `Line ${at + 1}` };
      fields.push(open);
    } else if (/^-(}.*|X*)\s*$|^\{\d:/.test(line)) open = null;
    else open?.lines.push(line);
  }
  return fields;
}

function dayOf(digits: string): CalendarDate | null {
  const [year = 0, month = 0, day = 0] = [0, 2, 4].map((at) => Number(digits.slice(at, at + 2)));
  const full = year + (year < 70 ? 2000 : 1900);
  // Interest is valued on 30 February by banks whose months all have 30 days.
  return (
    calendarDate(full, month, day) ??
    (month === 2 && day <= 30
      ? (calendarDate(full, 2, Math.min(day, 29)) ?? calendarDate(full, 2, Math.min(day, 28)))
      : null)
  );
}

const decimalOf = (digits: string): string =>
  digits
    .replace(/\.(?=.*,)/g, '')
    .replace(',', '.')
    .replace(/^0*(?=\d)|\.$/g, '')
    .replace(/^\./, '0.');
const FIGURE = String.raw`(\d{1,3}(?:\.\d{3}){1,4},\d{0,2}|\d{1,18}(?:[,.]\d{0,6})?|,\d{1,6})`;
const BALANCE = new RegExp(String.raw`^([CD]) ?(\d{6})([A-Z]{3})?${FIGURE}`);
const ENTRY = new RegExp(String.raw`^(\d{6})(\d{4}| {4})?([RE]?[CD])[A-Z]? ?${FIGURE}(.*)`);

function readBalance(
  { lines, place }: Field,
  account: DraftAccount,
  findings: Findings,
): DatedBalance | null {
  const [, side, date = '', currency, digits] = BALANCE.exec(lines[0]?.trim() ?? '') ?? [];
  if (!digits) {
    findings.skip(place, lines, 'This balance could not be read.');
    return null;
  }
  account.currency ??= currency ?? null;
  return { amount: withSide(decimalOf(digits), side === 'D' ? 'out' : 'in'), date: dayOf(date) };
}

function readEntry({ lines, place }: Field, findings: Findings): StatementTransaction | null {
  const [, valued = '', booked, mark = '', digits, rest = ''] = ENTRY.exec(lines[0]?.trim() ?? '') ?? [];
  const valueDate = dayOf(valued);
  if (!digits || !valueDate) {
    findings.lose(place, lines, digits ? 'date' : 'amount');
    return null;
  }
  const bookingDate =
    booked?.trim() &&
    dateNear(
      { parts: [Number(booked.slice(2)), Number(booked.slice(0, 2)), null], order: 'dmy', isDotted: false },
      'dmy',
      valueDate,
    );
  const [reference = '', bankId] = rest.slice(4).split('//');
  return {
    date: bookingDate || valueDate,
    otherDate: valueDate,
    // R marks a reversal: a reversed credit takes money out.
    amount: withSide(decimalOf(digits), ['D', 'ED', 'RC'].includes(mark) ? 'out' : 'in'),
    description: joinText([reference.replace('NONREF', ''), ...lines.slice(1)]),
    bankId: bankId?.trim(),
  };
}

const FULL_LINE = 61;

/** Field 86 is free text, numbered subfields (?20) or coded ones (/NAME/). */
function readDetails(lines: string[]): { description: string; payee?: string } {
  const joined = lines.join('');
  const separator = /^\d{3}([?~<>^])\d\d/.exec(joined)?.[1] ?? /^(\?)\d\d/.exec(joined)?.[1];
  if (separator) {
    const subfields = joined.split(separator).slice(1);
    const pick = (codes: RegExp): string =>
      tidy(subfields.flatMap((part) => (codes.test(part) ? part.slice(2) : [])).join(''));
    const payee = pick(/^3[23]/);
    return { payee, description: joinText([payee, pick(/^00/), pick(/^(2\d|6[0-3])/)]) };
  }
  // A full line was cut in mid-word; a shorter one ended by itself.
  const description = tidy(lines.map((line) => (line.length >= FULL_LINE ? line : `${line} `)).join(''));
  return {
    description,
    payee: (/\/NAME\/([^/]+)/.exec(description) ??
      /\/CNTP\/[^/]*\/[^/]*\/([^/]+)/.exec(description))?.[1]?.trim(),
  };
}

export function readMt940(text: string, findings: Findings): Draft {
  const accounts: DraftAccount[] = [];
  let entry: StatementTransaction | null = null;
  let hasDetails = false;
  for (const field of splitFields(text)) {
    if (field.tag.startsWith('25')) accounts.push(draftAccount({ number: field.lines[0]?.trim() || null }));
    else if (accounts.length === 0 && field.tag.startsWith('6')) accounts.push(draftAccount({}));
    const account = accounts.at(-1);
    if (field.tag === '86' && entry) {
      const { description, payee } = readDetails(field.lines);
      // Some banks put the other party's name on the entry's own line.
      if (hasDetails) entry.description += ` ${description}`;
      else entry.description = joinText([description, payee ? '' : entry.description]);
      entry.payee ||= payee;
      hasDetails = true;
    } else if (field.tag === 'NS' && entry)
      entry.description += ` ${field.lines.map((line) => line.slice(2)).join(' ')}`;
    else [entry, hasDetails] = [null, false];
    if (!account) continue;
    if (field.tag.startsWith('60')) account.opening ??= readBalance(field, account, findings);
    else if (field.tag.startsWith('62')) account.closing = readBalance(field, account, findings);
    else if (field.tag === '34F') account.currency ??= /^[A-Z]{3}/.exec(field.lines[0] ?? '')?.[0] ?? null;
    else if (field.tag === '61') {
      entry = readEntry(field, findings);
      if (entry) account.transactions.push(entry);
    }
  }
  for (const account of accounts) {
    const { opening, closing, transactions } = account;
    for (const row of transactions) row.description = tidy(row.description);
    if (opening && !closing)
      findings.warn('A statement in this file has no closing balance, so it may be cut off.');
    if (transactions.length === 0 && closing?.date) account.period = { from: closing.date, to: closing.date };
  }
  return { format: 'mt940', layout: '', table: null, accounts };
}
