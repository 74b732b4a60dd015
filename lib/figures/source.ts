import type { Calculation } from '../finance/calculators/calculation';
import type { Currency } from '../finance/money';
import type { LedgerTotal } from '../store/records/message';
import { type Currencies, common, currenciesApart } from './currencies';
import { numbersIn, type WrittenNumber } from './numbers';

/** What a found figure opens. */
export type Origin =
  | { type: 'words'; chatId: string; messageId: string }
  | { type: 'memory'; id: string; quote: string | null }
  | { type: 'document'; id: string; title: string; part: number; label: string }
  | { type: 'web'; url: string; title: string }
  | { type: 'calculation'; calculation: Calculation }
  | { type: 'ledger'; total: LedgerTotal }
  /** `holdsGuess` when the records that it read hold an amount that Claude guessed. */
  | { type: 'tool'; label: string; holdsGuess: boolean };

/** A number in a source. It stands from `start` to `end` in `text`. */
export interface Mention extends Pick<WrittenNumber, 'value' | 'kind' | 'currencies' | 'start' | 'end'> {
  origin: Origin;
  text: string;
}

export interface Source {
  /** Those that may be money, smallest first. */
  amounts: Mention[];
  /** Rates and counts, which only a calculation's inputs can match. */
  others: Mention[];
  /** How many different amounts it holds. */
  size: number;
  /** The currencies of its amounts that name none. Empty when it does not say. */
  declared: Currency[];
  /** Numbers that the model put into a call or a record, and so may only be seeing again. */
  echoes: number[];
  /** It is one of the lists that tools return, which are many and are judged together. */
  isList?: boolean;
  /** Its text, when that is the user's own. */
  said?: string;
  /** The calculation that it is the output of. */
  worked?: { toolUseId: string; calculation: Calculation };
}

export const magnitudes = (decimals: string[] = []): number[] => decimals.map((one) => Math.abs(Number(one)));

const mayBeMoney = ({ kind }: Pick<Mention, 'kind'>): boolean => kind === 'money' || kind === 'plain';

export function sourceOf(mentions: Mention[], rest: Partial<Source> = {}): Source {
  const amounts = mentions.filter(mayBeMoney).sort((a, b) => a.value - b.value);
  const size = amounts.filter(({ value }, index) => value !== amounts[index - 1]?.value).length;
  return {
    amounts,
    others: mentions.filter((one) => !mayBeMoney(one)),
    size,
    declared: [],
    echoes: [],
    ...rest,
  };
}

/** Collects the numbers of one source, a passage at a time. */
export class TextScan {
  private readonly mentions: Mention[] = [];
  private readonly declared = new Set<Currency>();

  constructor(private readonly commaIsDecimal: boolean) {}

  /** `readable` is `text` with the same length, and its cells told apart. */
  add(origin: Origin, text: string, readable = text): this {
    let offset = 0;
    for (const line of readable.split('\n')) {
      const numbers = numbersIn(line, this.commaIsDecimal);
      const apart = currenciesApart(line);
      // A purchase abroad names its currency beside a bare amount in the account's own.
      const isMixed = numbers.some(({ kind, isFormatted }) => kind === 'plain' && isFormatted);
      for (const code of [...apart, ...(isMixed ? [] : numbers.flatMap((one) => one.currencies ?? []))]) {
        this.declared.add(code);
      }
      for (const { value, kind, currencies, start, end, isFormatted } of numbers) {
        this.mentions.push({
          value,
          kind: kind === 'plain' && !isFormatted && origin.type === 'tool' ? 'count' : kind,
          currencies: currencies ?? (apart.length > 0 ? apart : null),
          start: offset + start,
          end: offset + end,
          origin,
          text,
        });
      }
      offset += line.length + 1;
    }
    return this;
  }

  finish(rest: Partial<Source> = {}): Source {
    return sourceOf(this.mentions, { declared: [...this.declared], ...rest });
  }
}

/** What a mention is in: what it says, narrowed or supplied by its source, then by what the user uses. */
export function currenciesOf(mention: Mention, { declared }: Source, usual: Currencies): Currencies {
  let currencies = mention.currencies ?? (declared.length > 0 ? declared : usual);
  if (currencies.length > 3) {
    const narrower = [declared.length > 3 ? [] : declared, usual].map((known) => common(currencies, known));
    currencies = narrower.find(({ length }) => length > 0) ?? currencies;
  }
  return currencies;
}

/** The index of the first amount that is at least `value`. */
export function firstFrom(amounts: Mention[], value: number): number {
  let [low, high] = [0, amounts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((amounts[middle]?.value ?? 0) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

const MOST_BESIDE = 200;

/** Where the mention's line begins and ends, cut short in text that has no lines. */
export function lineBounds({ text, start, end }: Mention): [number, number] {
  const from = Math.max(0, start - MOST_BESIDE);
  const after = text.slice(end, end + MOST_BESIDE);
  return [from + text.slice(from, start).lastIndexOf('\n') + 1, end + `${after}\n`.indexOf('\n')];
}

export function lineOf(mention: Mention): string {
  return mention.text.slice(...lineBounds(mention));
}
