import { shortHash, tidy } from '../../statements/text';
import type { DeletedMark, Transaction } from '../../store/records/transaction';
import { isKnownMerchant } from '../payees';
import { payeeWords } from '../words';

export interface Wording {
  payee: string;
  description: string;
}

const FILLER = new Set('the inc llc ltd co corp gmbh bv sa com www'.split(' '));
/** Words that name no one. */
const GENERIC = new Set(
  'debit credit pos card purchase payment withdrawal deposit ach transaction'.split(' '),
);
/** A name this long may have been cut short by a format's field. */
const CUT_FROM = 14;
/** A card network cuts a name shorter still, as in SOUTHWES. */
const CUT_IN_A_WORD = /^\p{L}{8,}$/u;

const nameOf = (payee: string): string[] => payeeWords(payee).filter((word) => !FILLER.has(word));
const textOf = ({ payee, description }: Wording): string[] => nameOf(`${payee} ${description}`);

export function textMark(description: string): number {
  return shortHash(tidy(description.toLowerCase()));
}

/** Whether the name stands in the text from a word's start, however it is spaced there. */
function standsIn({ payee }: Wording, text: string[]): boolean {
  const letters = nameOf(payee).join('');
  if (!letters) return false;
  const mayBeCut = payee.length >= CUT_FROM || CUT_IN_A_WORD.test(letters);
  return text.some((_, start) => {
    let run = '';
    for (let at = start; at < text.length && run.length < letters.length; at++) run += text[at];
    return run === letters || (mayBeCut && run.startsWith(letters));
  });
}

export function namesNoOne({ payee }: Wording): boolean {
  return nameOf(payee).every((word) => GENERIC.has(word));
}

export function samePayee(a: Wording, b: Wording): boolean {
  if (a.payee === b.payee) return true;
  if (namesNoOne(a) || namesNoOne(b) || (isKnownMerchant(a.payee) && isKnownMerchant(b.payee))) return false;
  return standsIn(a, textOf(b)) || standsIn(b, textOf(a));
}

/** Within one layout, other store or reference numbers mean another transaction. */
export function numbersDiffer(a: Wording, b: Wording): boolean {
  const numbersIn = ({ description }: Wording): string[] => description.match(/\d+/g) ?? [];
  const [fewer = [], more = []] = [numbersIn(a), numbersIn(b)].sort((x, y) => x.length - y.length);
  return fewer.some((number) => !more.includes(number));
}

export function dayMark(day: number, amount: number): number {
  return shortHash(`${day} ${amount}`);
}

function prefixMarks(words: string[]): number[] {
  return words.map((_, at) => shortHash(words.slice(0, at + 1).join('')));
}

export function markDeleted(row: Transaction, days: number[]): DeletedMark {
  const { amount, payee } = row.original ?? row;
  return {
    id: row.id,
    days: days.map((day) => dayMark(day, amount)),
    names: prefixMarks(nameOf(payee)),
    text: textMark(row.description),
    pending: row.pending === true,
    layout: row.layout,
    sources: row.sources,
  };
}

/** `samePayee`, as far as hashes allow. */
export function sameAsDeleted(mark: DeletedMark, row: Wording): boolean {
  if (mark.names.includes(shortHash(nameOf(row.payee).join('')))) return true;
  const text = textOf(row).slice(0, 20);
  return text.some((_, start) => prefixMarks(text.slice(start)).includes(mark.names.at(-1) ?? -1));
}
