import type { Question, ReadOptions, SkippedLine, Statement, StatementAccount } from './statement';

/** An account as a format's reader leaves it, before sorting and the balance check. */
export type DraftAccount = Omit<StatementAccount, 'check'>;

export interface Draft extends Pick<Statement, 'format' | 'table'> {
  /** What stays the same between two exports in this layout. */
  layout: string;
  accounts: DraftAccount[];
}

export function draftAccount(known: Partial<DraftAccount>): DraftAccount {
  return {
    number: null,
    name: null,
    kind: 'bank',
    currency: null,
    period: null,
    opening: null,
    closing: null,
    transactions: [],
    pending: [],
    holdings: [],
    ...known,
  };
}

const LONGEST_QUOTE = 400;

/** What the user must be told or asked about one reading. */
export class Findings {
  readonly questions: Question[] = [];
  readonly warnings = new Set<string>();
  readonly skipped: SkippedLine[] = [];

  constructor(readonly options: ReadOptions) {}

  /** The user's answer, if it is one of these values. */
  answer<T extends string>(id: string, values: readonly T[]): T | undefined {
    return values.find((value) => value === this.options.answers?.[id]);
  }

  /** The user's answer; without one, the guess, and the question is put. */
  ask<T extends string>(id: string, text: string, options: [value: T, label: string][], guess: T): T {
    const answer = this.answer(
      id,
      options.map(([value]) => value),
    );
    if (answer === undefined && !this.questions.some((question) => question.id === id)) {
      this.questions.push({
        id,
        text,
        options: options.map(([value, label]) => ({ value, label })),
        chosen: guess,
      });
    }
    return answer ?? guess;
  }

  warn(sentence: string): void {
    this.warnings.add(sentence);
  }

  skip(place: string, cells: string[], reason: string): void {
    const text = cells.filter(Boolean).join(' | ');
    this.skipped.push({
      place,
      text: text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text,
      reason,
    });
  }

  /** Skips a line that may well be a transaction, and so also warns. */
  lose(place: string, cells: string[], what: 'date' | 'amount' | 'value'): void {
    this.skip(place, cells, `Its ${what} could not be read.`);
    this.warn(`Some rows were left out because their ${what} could not be read. See the skipped lines.`);
  }

  /** Takes over what another reading found. `source` names its file, if it is one of several. */
  absorb(other: Findings, source?: string): void {
    for (const question of other.questions) {
      if (!this.questions.some(({ id }) => id === question.id)) this.questions.push(question);
    }
    for (const warning of other.warnings) this.warn(source ? `${source}: ${warning}` : warning);
    for (const line of other.skipped)
      this.skipped.push(source ? { ...line, place: `${source}: ${line.place}` } : line);
  }
}
