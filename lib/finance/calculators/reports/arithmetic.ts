import type { Calculation } from '../calculation';
import { evaluate } from '../expression';

export function workOut(expression: string): Calculation {
  const { value, rounded, literals } = evaluate(expression);
  return {
    type: 'calculation',
    title: 'Arithmetic',
    currency: null,
    expression: expression.trim(),
    inputs: [...new Set(literals)].map((literal) => ({
      label: '',
      kind: 'number',
      value: literal,
      defaulted: false,
    })),
    results: [{ label: rounded ? 'Result, rounded' : 'Result', kind: 'number', value }],
    notes: [],
  };
}
