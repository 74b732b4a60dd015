import type { KindAt } from './columns';
import { hasCurrencyOrSign, isCompactDate, isGroupedInThousands, isRound, isYears } from './figures';
import { hintsAtIdentifier, type Kind, kindAfter, namesIdentifier } from './labels';
import { passesLuhn } from './shapes';
import { DASHES, digitsOf, SETTLED, SPACES, type Span } from './spans';

type Found = { word: string; spaced: string; before: string; after: string };

const JOINED = `(?:[${DASHES}./~][A-Z]{0,4}\\d[A-Za-z\\d]{0,40}){0,8}`;
const WORD = new RegExp(`(?:(?<![A-Za-z\\d])[A-Z]{1,4})?\\d[A-Za-z\\d]*${JOINED}`, 'g');
const NEXT_GROUP = new RegExp(
  `^(?:[${SPACES}]| [-/] )(?:[A-Z]{4} )?\\d{1,16}[A-Z]?${JOINED}(?![A-Za-z\\d%])`,
);
const FILE_NAME_END =
  /^[\w\uFDD0() -]{0,60}\.(?:pdf|csv|tsv|txt|xlsx?|docx?|ofx|qfx|qif|sta|xml|png|jpe?g)\b/i;
const PHONE = /^(?:1[-.])?\d{3}[-.]\d{3}[-.]\d{4}$/;
const DATED_ROW = new RegExp(`^\\W{0,3}(?:[A-Z][a-z]{2} \\d|${SETTLED}{4}|\\d{8}\\b)`);
const ROUND_SUMS = /^[1-9]\d*0(?: [1-9]\d*0)+$/;
const LAST_DIGITS_FOLLOW = /(?:ending(?: in)? |(?:••|\*{4}) ?|…|\.{3})$/i;
const CONTEXT = 160;

/** The word with the groups that follow it. A long group is a whole number, so it ends the run. */
function withGroups(word: string, following: string): string {
  let run = word;
  let group = word;
  while (digitsOf(group).length < 7 && digitsOf(run).length < 24) {
    group = NEXT_GROUP.exec(following.slice(run.length - word.length))?.[0] ?? '';
    if (!group || isRound(group.trim())) break;
    run += group;
  }
  return run;
}

function lastLine(text: string): string {
  return text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
}

function kindOf(before: string, column: Kind | null): Kind | null {
  if (/:25P?:$/.test(before)) return 'identifier';
  const line = lastLine(before);
  // A label in the row outranks the heading, which may itself be only an earlier label and its value.
  if (column) return kindAfter(line) === 'identifier' ? 'identifier' : column;
  const label = kindAfter(before);
  if (label && (line !== '' || label === 'identifier' || label === 'amount')) return label;
  const above = lastLine(before.slice(0, before.length - line.length).trimEnd());
  return !/[\d\uFDD0]/.test(above) && namesIdentifier(above) ? 'account' : label;
}

/** Banks run a label into its number: ACCT12345678. */
function gluedKind(word: string): Kind | null {
  const label = /^[A-Z]{3,4}(?=\d)/.exec(word)?.[0];
  const kind = label ? kindAfter(label) : null;
  return kind === 'identifier' || kind === 'account' ? kind : null;
}

function couldBeSum(number: string): boolean {
  return /^[1-9]\d{0,14}$/.test(number) || isGroupedInThousands(number);
}

function isAccount({ spaced, before, after }: Found): boolean {
  if (digitsOf(spaced).length < (spaced.startsWith('0') ? 5 : 7)) return false;
  if (isRound(spaced) || isGroupedInThousands(spaced) || isCompactDate(spaced)) return false;
  if (ROUND_SUMS.test(spaced)) return false;
  return !(couldBeSum(spaced) && hasCurrencyOrSign(before, after));
}

/** Aadhaar, SIN and SSN groups, which could as well be columns of sums. */
function isSpacedId({ spaced, before, after }: Found): boolean {
  const shape = spaced.replace(/\d/g, '9').replace(/\s/g, ' ');
  if (!/^(?:9999 9999 9999(?: 9999)?|999 999 999|999 99 9999)$/.test(shape)) return false;
  if (/[\d\uFDD0]\s$/.test(before) || hasCurrencyOrSign(before, after)) return false;
  if (ROUND_SUMS.test(spaced)) return false;
  if (isGroupedInThousands(spaced)) return namesIdentifier(lastLine(before));
  const alone = lastLine(before).trim() === '' && /^ *(?:[\r\n]|$)/.test(after);
  return alone || /(?:^|\s)0/.test(spaced) || hintsAtIdentifier(lastLine(before));
}

function isRange(groups: string[]): boolean {
  const [low = '', high = ''] = groups;
  const alike = high.length - low.length <= 1 && Number(low) < Number(high);
  return groups.length === 2 && alike && groups.every(couldBeSum);
}

function isUnlabelledId(found: Found): boolean {
  const { word, before, after } = found;
  const digits = digitsOf(word);
  if (isCompactDate(word.replace(/^[A-Z]+/, '')) || isYears(word) || isRound(word)) return false;
  if (digits.length < 9) {
    const afterSortCode = digits.length === 8 && /(?<![\d-])\d\d-\d\d-\d\d[ ,]$/.test(before);
    return afterSortCode || (/\d{7}/.test(word) && FILE_NAME_END.test(after));
  }
  if (/^[A-Z]{2}[A-Z\d]{9}\d$/.test(word) && passesLuhn(word)) return false; // An ISIN names a security.
  if (/^[\da-f]+$/.test(word) && /[a-f]/.test(word)) return false; // A hash.
  if (/^[A-Z]{3}\d+$|^\d+[A-Z]{2,3}$/.test(word)) {
    if (hasCurrencyOrSign(word.replace(/\d.*/, ''), word.replace(/.*\d/, ''))) return false;
  }
  if (couldBeSum(word)) {
    const isSum = hasCurrencyOrSign(before, after) || (endsDatedRow(found) && digits.length <= 12);
    return !isSum && !isGroupedInThousands(word);
  }
  if (/\d{9}|\d{7}\.\d/.test(word)) return !isRange(word.split(/[-–/]/));
  const groups = word.split(/\D/);
  if (/[A-Za-z/]/.test(word) || PHONE.test(word) || /^\d{5}-\d{4}$/.test(word)) return false;
  return !isRange(groups) && !groups.every((group) => /^[1-9]\d*00$/.test(group));
}

/** With no currency, a whole sum in a statement shows only by standing last in a dated row. */
function endsDatedRow({ before, after }: Found): boolean {
  return DATED_ROW.test(lastLine(before)) && /^[-\d ,;|\t"]*(?:[\r\n]|$)/.test(after);
}

function isKnownAccount(found: Found, endings: string[]): boolean {
  const digits = digitsOf(found.spaced);
  if (digits.length < 7 || !endings.includes(digits.slice(-4))) return false;
  return isAccount(found) && !(couldBeSum(found.spaced) && endsDatedRow(found));
}

function identifierIn(found: Found, kind: Kind | null, endings: string[]): string | null {
  const { word, spaced } = found;
  const grouped = { ...found, after: found.after.slice(spaced.length - word.length) };
  if (isYears(spaced)) return null;
  if (kind === 'identifier' && digitsOf(spaced).length > 4) return spaced;
  if (kind === 'account' && isAccount(grouped)) return spaced;
  if (kind !== 'amount' && kind !== 'date' && isKnownAccount(grouped, endings)) return spaced;
  if (kind === 'reference' || (kind === 'amount' && couldBeSum(word))) return null;
  if (kind === 'date' && /^\d{1,14}$/.test(word)) return null;
  if (isSpacedId(grouped)) return spaced;
  return isUnlabelledId(found) ? word : null;
}

/** Numbers that their label, their column or their length shows to be identifiers. */
export function numberSpans(text: string, columnAt: KindAt, endings: string[]): Span[] {
  const spans: Span[] = [];
  for (const { 0: word, index: start } of text.matchAll(WORD)) {
    if (start < (spans.at(-1)?.end ?? 0) || word.length > CONTEXT) continue;
    const after = text.slice(start + word.length, start + word.length + CONTEXT);
    const before = text.slice(Math.max(0, start - CONTEXT), start);
    const standsAlone = /[a-z]$/.test(word) || LAST_DIGITS_FOLLOW.test(before.slice(-12));
    const spaced = standsAlone ? word : withGroups(word, after);
    if (digitsOf(spaced).length <= 4) continue;
    const previousEnd = spans.at(-1)?.end ?? -CONTEXT;
    const isListed = start - previousEnd < 6 && /^ (?:and|or|\/) $/.test(text.slice(previousEnd, start));
    const kind = isListed ? 'account' : (gluedKind(word) ?? kindOf(before, columnAt(start)));
    const identifier = identifierIn({ word, spaced, before, after }, kind, endings);
    if (identifier) spans.push({ start, end: start + identifier.length });
  }
  return spans;
}
