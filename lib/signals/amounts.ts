import { figuresIn } from '../figures/figures';
import { plainDecimal } from '../market/feed';
import type { SignalRecord } from '../store/records/signal';
import { textsOf } from './configuration';
import { kindOf } from './kinds';

/** As plain decimals: its amounts and levels, and any amount in its name or its own words. */
export function amountsIn({ name, configuration }: Pick<SignalRecord, 'name' | 'configuration'>): string[] {
  const texts = textsOf(configuration);
  const inWords = (words: string): string[] => figuresIn(words).map(({ value }) => plainDecimal(value));
  const inSettings = Object.entries(kindOf(configuration).fields).flatMap(([field, { control, isLevel }]) => {
    const text = texts[field] ?? '';
    return control === 'amount' || isLevel ? text : control === 'choice' ? [] : inWords(text);
  });
  return [...inWords(name), ...inSettings];
}
