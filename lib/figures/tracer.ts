import type { Calculation } from '../finance/calculators/calculation';
import type { Currency } from '../finance/money';
import { wordsOf } from '../search/words';
import { type Currencies, common } from './currencies';
import { type Figure, figureOf } from './figures';
import { bestMatch, type Match } from './match';
import { currenciesOf, type Mention, type Source } from './source';

type Input = Calculation['inputs'][number];

/** Where a figure was found. */
export interface Trace {
  mention: Mention;
  /** For a calculation: what went into it. */
  inputs: TracedInput[];
  /** It is calculated from a number that has no source, or read from records that hold one, at one remove or more. */
  restsOnAssumption: boolean;
}

export interface TracedInput extends Input {
  /** `plain` needs no source, like the 12 months of a year, or is a choice that the user named. */
  standing: 'found' | 'plain' | 'assumed';
  trace: Trace | null;
  /** Known when its source names one. */
  currencies: Currencies | null;
}

const CONVERSIONS = ['0', '1', '12', '26', '52', '100', '365'];
const MOST_IN_A_NOTE = 100;

function isConversion(value: string, expression: string): boolean {
  const asTerm = new RegExp(`(?:^|[-+(,])\\s*${value}(?:\\.0+)?\\s*(?:$|[-+),])`);
  return CONVERSIONS.includes(value) && (Number(value) <= 1 || !asTerm.test(expression));
}

/** Looks figures up among sources, which are in the order that they entered the conversation. */
export class Tracer {
  private readonly usual: Currencies;

  constructor(
    private readonly sources: Source[],
    private readonly home: Currency,
    private readonly ends: Map<string, number>,
    private readonly worked = new Map<Calculation, TracedInput[]>(),
  ) {
    const named = sources.flatMap(({ said, declared }) => (said && declared.length <= 3 ? declared : []));
    this.usual = [...new Set([home, ...named])];
  }

  /** With only what there was by the end of that message. Null when it is not among the evidence. */
  upTo(messageId: string): Tracer | null {
    const end = this.ends.get(messageId);
    return end === undefined ? null : this.before(end);
  }

  /** Null when the figure is not computed. */
  trace(figure: Figure): Trace | null {
    const match = this.find(figure);
    return match && this.traceOf(match.mention);
  }

  /** The inputs of the calculation that a tool call made. */
  inputsOf(toolUseId: string): TracedInput[] | null {
    const found = this.sources.find(({ worked }) => worked?.toolUseId === toolUseId)?.worked;
    return found ? this.work(found.calculation) : null;
  }

  private before(end: number): Tracer {
    return new Tracer(this.sources.slice(0, end), this.home, this.ends, this.worked);
  }

  private find(figure: Figure): Match | null {
    return bestMatch(figure, this.sources, (match) => {
      const known = figure.currencies && this.currenciesOf(match);
      return !known || common(known, figure.currencies ?? []).length > 0;
    });
  }

  /** Arithmetic is in the currency of its inputs, unless one of them could be an exchange rate. */
  private currenciesOf({ mention, source }: Match): Currencies | null {
    const { origin } = mention;
    if (origin.type !== 'calculation' || mention.currencies) return currenciesOf(mention, source, this.usual);
    const inputs = this.work(origin.calculation);
    const mayBeRate = ({ value, trace }: TracedInput): boolean =>
      value.includes('.') && trace?.mention.kind !== 'percent' && !trace?.mention.currencies;
    if (/[*/×÷]/.test(origin.calculation.expression ?? '') && inputs.some(mayBeRate)) return null;
    const inherited = inputs.flatMap(({ currencies }) => currencies ?? []);
    return inherited.length > 0 ? inherited : null;
  }

  private traceOf(mention: Mention): Trace {
    const inputs = mention.origin.type === 'calculation' ? this.work(mention.origin.calculation) : [];
    const isGuess = ({ standing, kind, trace }: TracedInput): boolean =>
      (standing === 'assumed' && kind !== 'text') || trace?.restsOnAssumption === true;
    const holdsGuess = mention.origin.type === 'tool' && mention.origin.holdsGuess;
    return { mention, inputs, restsOnAssumption: holdsGuess || inputs.some(isGuess) };
  }

  private work(calculation: Calculation): TracedInput[] {
    const known = this.worked.get(calculation);
    if (known) return known;
    const earlier = this.before(this.sources.findIndex(({ worked }) => worked?.calculation === calculation));
    const traced = calculation.inputs.map((input) => earlier.traceInput(input, calculation));
    // With nothing found, even the 100 of "100 * 12" is a guess.
    const isGrounded = !calculation.expression || traced.some(({ standing }) => standing === 'found');
    const inputs = isGrounded ? traced : traced.map((input) => ({ ...input, standing: 'assumed' as const }));
    this.worked.set(calculation, inputs);
    return inputs;
  }

  private traceInput(input: Input, { currency, expression }: Calculation): TracedInput {
    const { kind, value, label, defaulted } = input;
    const unfound = (isPlain: boolean): TracedInput => ({
      ...input,
      standing: isPlain ? 'plain' : 'assumed',
      trace: null,
      currencies: null,
    });
    if (defaulted) return unfound(false);
    if (kind === 'text' || kind === 'date')
      return unfound(this.wasSaid(kind === 'date' ? value.slice(0, 4) : value));

    const question = this.sources.findLast(({ said }) => said)?.said?.slice(0, 300) ?? '';
    const figure = figureOf(value, currency, `${label} ${question}`);
    // A small whole number is a count as often as an amount, and must then be there as it is.
    const exacting = figure.value < 100 ? { ...figure, step: Math.min(figure.step, 0.01) } : figure;
    const match = kind === 'money' || expression ? this.find(exacting) : null;
    const mention = match?.mention ?? this.findOther(input, expression !== undefined);
    if (!mention)
      return unfound(
        expression ? isConversion(value, expression) : kind !== 'percent' && Number(value) === 0,
      );
    return {
      ...input,
      standing: 'found',
      trace: this.traceOf(mention),
      currencies: match && this.currenciesOf(match),
    };
  }

  /** A rate or a count. In arithmetic, 6% may also be written 0.06 or 1.06. */
  private findOther({ kind, value }: Input, isArithmetic: boolean): Mention | undefined {
    const isSame = (number: number): boolean => Math.abs(number - Math.abs(Number(value))) < 1e-9;
    const matches = (one: Mention): boolean => {
      if (one.kind !== 'percent') return kind === 'number' && one.kind !== 'money' && isSame(one.value);
      const forms = isArithmetic
        ? [one.value, one.value / 100, 1 + one.value / 100, 1 - one.value / 100]
        : [one.value];
      return (kind === 'percent' || isArithmetic) && forms.some(isSame);
    };
    for (const { amounts, others, said, echoes } of this.sources.toReversed()) {
      // Any long text holds a 30 somewhere, so outside the user's words a count needs a short one.
      const isShort = said !== undefined || amounts.length + others.length <= MOST_IN_A_NOTE;
      const found =
        others.find((one) => (isShort || one.kind === 'percent') && matches(one)) ??
        (said ? amounts.find(matches) : undefined);
      if (found && !echoes.includes(found.value)) return found;
    }
    return undefined;
  }

  private wasSaid(choice: string): boolean {
    const stem = wordsOf(choice).at(-1)?.slice(0, 5) ?? choice;
    return this.sources.some(({ said }) => said?.toLowerCase().includes(stem));
  }
}
