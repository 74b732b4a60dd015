/**
 * Among a thousand rows, some row rounds to almost any "$50" or "$1.2k". So a match in a long source counts
 * only when few figures of the same size and precision would have matched too, or when the figure's sentence
 * singles the row out, by a payee or a date, and the same is true among the rows that it could mean.
 */
import { namesIn } from './cues';
import type { Figure } from './figures';
import { firstFrom, lineOf, type Mention, type Source, sourceOf } from './source';

const SHORT_SOURCE = 16;
const LONG_SOURCE = 100;
const MOST_NEIGHBOURS = 1000;
const FEW_RIVALS = 4;

/** The chances of a lucky match that are put up with. */
const ALONE = 0.02;
const SINGLED_OUT = 0.04;
const TO_THE_CENT = 0.12;

interface Neighbourhood {
  mentions: Mention[];
  width: number;
}

/** The amounts from half the value to twice it, or the nearest of them. */
function neighbourhood({ amounts }: Source, value: number): Neighbourhood {
  const at = firstFrom(amounts, value);
  const low = Math.max(value / 2, amounts[at - MOST_NEIGHBOURS]?.value ?? 0);
  const high = Math.min(value * 2, amounts[at + MOST_NEIGHBOURS]?.value ?? Number.POSITIVE_INFINITY);
  const from = Math.max(at - MOST_NEIGHBOURS, firstFrom(amounts, low));
  const to = Math.min(at + MOST_NEIGHBOURS, firstFrom(amounts, high + 0.001));
  return { mentions: amounts.slice(from, to), width: Math.max(high - low, 0.01) };
}

/** 100 for 1,800, and a cent for 4.75. */
function roundness(value: number): number {
  let grain = Number.isInteger(value) ? 1 : 0.01;
  while (grain >= 1 && value % (grain * 10) === 0) grain *= 10;
  return grain;
}

const distinct = (values: number[]): number => new Set(values).size;

/** Ten short lists hide a guess as well as one long one. This is all of them, as far as `figure` is concerned. */
export function listsAround(sources: Source[], { value }: Figure): Source {
  const lists = sources.filter(({ isList }) => isList);
  return sourceOf(
    lists.flatMap((list) => neighbourhood(list, value).mentions),
    { size: lists.reduce((sum, { size }) => sum + size, 0) },
  );
}

/** Judges the mentions in `source` that fit `figure`. What they have in common is worked out once. */
export function credibleIn(source: Source, figure: Figure, cues: RegExp[]): (mention: Mention) => boolean {
  const { value, step } = figure;
  if (source.size <= SHORT_SOURCE || value === 0) return () => true;
  const { mentions, width } = neighbourhood(source, value);
  const density = (distinct(mentions.map((one) => one.value)) * 0.01) / width;

  const chance = (among: Mention[], isExact: boolean, countsItself: boolean): number => {
    const grain = isExact ? roundness(value) : step;
    const alike = isExact && grain >= 1 ? among.filter((one) => one.value % grain === 0) : among;
    const taken = distinct([0, ...alike.map((one) => Math.round((one.value - value) / grain))]);
    return ((taken - (countsItself ? 0 : 1)) * grain) / width;
  };

  const isSingledOut = (shared: RegExp[], isExact: boolean): boolean => {
    const rivals = mentions.filter((one) => shared.every((cue) => cue.test(lineOf(one))));
    const isFew = distinct(rivals.map((one) => one.value)) <= FEW_RIVALS;
    if (isExact && isFew) return true;
    const narrows = isFew || rivals.length <= mentions.length / 2;
    return narrows && chance(rivals, isExact, false) <= SINGLED_OUT;
  };

  const standsAlone = (isExact: boolean): boolean => {
    if (!isExact || Number.isInteger(value)) {
      const countsItself = source.size > LONG_SOURCE && step >= 1;
      return Math.max(density, chance(mentions, isExact, countsItself)) <= ALONE;
    }
    if (density <= ALONE) return true;
    const namesOtherRows = namesIn(figure.context).some((name) =>
      mentions.some((one) => name.test(lineOf(one))),
    );
    return density <= TO_THE_CENT && !namesOtherRows;
  };

  const verdicts = new Map<string, boolean>();
  return (mention) => {
    const isExact = mention.value === value;
    const line = lineOf(mention);
    const shared = cues.filter((cue) => cue.test(line));
    const key = `${isExact} ${shared.join()}`;
    const verdict =
      verdicts.get(key) ?? ((shared.length > 0 && isSingledOut(shared, isExact)) || standsAlone(isExact));
    verdicts.set(key, verdict);
    return verdict;
  };
}
