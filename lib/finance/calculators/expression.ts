import Decimal from 'decimal.js';

const Wide = Decimal.clone({ precision: 120, rounding: Decimal.ROUND_HALF_UP });

const MOST_CHARACTERS = 4000;
const MOST_DEPTH = 50;
const MOST_EXPONENT = 100_000;
const LIMIT = new Wide('1e40');
const SHOWN_PLACES = 20;

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,2}(?!\d))?|[a-z]+|\*\*|\S/gi;
const SPELLINGS: Record<string, string> = { '**': '^', '×': '*', '÷': '/', '−': '-' };

export interface Evaluation {
  /** A plain decimal. */
  value: string;
  /** The true value has more decimals than `value` shows. */
  rounded: boolean;
  /** The numbers written in the expression, as plain decimals. One followed by % is a hundredth. */
  literals: string[];
}

/** Drops the error in the last working digits, so that 1 / 3 * 3 is 1 before anything rounds it. */
const settled = (value: Decimal): Decimal => value.toDecimalPlaces(70);

function bounded(value: Decimal): Decimal {
  if (value.isNaN()) throw new RangeError('That has no real value, like the root of a negative number.');
  if (value.abs().gte(LIMIT)) throw new RangeError('A number in that is too large to calculate.');
  return value;
}

function divide(dividend: Decimal, divisor: Decimal): Decimal {
  if (settled(divisor).isZero()) throw new RangeError('That divides by zero.');
  return dividend.div(divisor);
}

function power(base: Decimal, exponent: Decimal): Decimal {
  if (exponent.abs().gt(MOST_EXPONENT))
    throw new RangeError('An exponent in that is too large to calculate.');
  if (base.isZero() && exponent.lt(0)) throw new RangeError('That divides by zero.');
  return base.pow(settled(exponent));
}

function round(value: Decimal, places: Decimal = new Wide(0)): Decimal {
  if (!places.isInteger() || places.abs().gt(SHOWN_PLACES)) {
    throw new RangeError(`Round to a whole number of places, up to ${SHOWN_PLACES}.`);
  }
  return settled(value).toNearest(new Wide(10).pow(places.neg()));
}

type Operation = [most: number, apply: (first: Decimal, ...rest: Decimal[]) => Decimal];
const FUNCTIONS = new Map<string, Operation>([
  ['abs', [1, (value) => value.abs()]],
  ['ceil', [1, (value) => settled(value).ceil()]],
  ['floor', [1, (value) => settled(value).floor()]],
  ['round', [2, round]],
  ['sqrt', [1, (value) => value.sqrt()]],
  ['ln', [1, (value) => (value.isZero() ? new Wide(Number.NaN) : value.ln())]],
  ['min', [MOST_CHARACTERS, (...values) => Wide.min(...values)]],
  ['max', [MOST_CHARACTERS, (...values) => Wide.max(...values)]],
]);

export const EXPRESSION_SYNTAX = `plain numbers, + - * / ^, brackets, % (a hundredth) and ${[...FUNCTIONS.keys()].join(', ')}`;

/** Recursive descent that works out each part as it reads it. */
class Reader {
  readonly literals: string[] = [];
  private place = 0;
  private depth = 0;

  constructor(private readonly tokens: string[]) {}

  whole(): Decimal {
    const value = this.sum();
    if (this.place < this.tokens.length) throw this.unexpected();
    return value;
  }

  private take(token: string): boolean {
    const isNext = this.tokens[this.place] === token;
    if (isNext) this.place++;
    return isNext;
  }

  private unexpected(): RangeError {
    const token = this.tokens[this.place];
    if (token === undefined) return new RangeError('The expression stops short of a number or a bracket.');
    return new RangeError(`“${token}” does not belong there. Use ${EXPRESSION_SYNTAX}.`);
  }

  private sum(): Decimal {
    for (let value = this.product(); ; bounded(value)) {
      if (this.take('+')) value = value.plus(this.product());
      else if (this.take('-')) value = value.minus(this.product());
      else return value;
    }
  }

  private product(): Decimal {
    for (let value = this.signed(); ; bounded(value)) {
      if (this.take('*')) value = value.times(this.signed());
      else if (this.take('/')) value = divide(value, this.signed());
      else return value;
    }
  }

  private signed(): Decimal {
    if (++this.depth > MOST_DEPTH) throw new RangeError('The expression is nested too deeply.');
    const value = this.take('-') ? this.signed().neg() : this.take('+') ? this.signed() : this.raised();
    this.depth--;
    return value;
  }

  private raised(): Decimal {
    const operand = bounded(this.operand());
    const base = this.take('%') ? operand.div(100) : operand;
    return this.take('^') ? bounded(power(base, this.signed())) : base;
  }

  private operand(): Decimal {
    const token = this.tokens[this.place] ?? '';
    if (/^\.?\d/.test(token)) {
      const value = new Wide(token);
      this.literals.push((this.tokens[++this.place] === '%' ? value.div(100) : value).toFixed());
      return value;
    }
    const [most, apply] = FUNCTIONS.get(token) ?? [1, null];
    if (apply) this.place++;
    if (!this.take('(')) throw this.unexpected();
    const first = this.sum();
    const rest: Decimal[] = [];
    while (rest.length + 1 < most && this.take(',')) rest.push(this.sum());
    if (!this.take(')')) throw this.unexpected();
    return apply ? apply(first, ...rest) : first;
  }
}

/** Throws a RangeError that says what to correct. */
export function evaluate(expression: string): Evaluation {
  if (expression.length > MOST_CHARACTERS) {
    throw new RangeError(`Keep the expression under ${MOST_CHARACTERS} characters.`);
  }
  // In max(1,200) the comma could be either, and a guess would be a wrong answer.
  if (/\d,\d{3}(?!\d)/.test(expression)) {
    throw new RangeError('Write numbers without thousands separators, and put a space after a comma.');
  }
  const tokens = expression.toLowerCase().match(TOKEN) ?? [];
  const reader = new Reader(tokens.map((token) => (/^\w/.test(token) ? token : (SPELLINGS[token] ?? token))));
  const exact = settled(reader.whole());
  const shown = exact.toDecimalPlaces(SHOWN_PLACES);
  return { value: shown.toFixed(), rounded: !shown.eq(exact), literals: reader.literals };
}
