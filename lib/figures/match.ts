import { cuesIn } from './cues';
import { type Figure, fits } from './figures';
import { credibleIn, listsAround } from './luck';
import { firstFrom, lineOf, type Mention, type Source } from './source';

export interface Match {
  mention: Mention;
  source: Source;
}

const MOST_CANDIDATES = 2000;

function fitting({ amounts, echoes }: Source, figure: Figure): Mention[] {
  const from = firstFrom(amounts, figure.value - figure.step);
  const to = firstFrom(amounts, figure.value + figure.step);
  const found = amounts
    .slice(from, Math.min(to, from + MOST_CANDIDATES))
    .filter(({ value }) => fits(figure, value));
  return found.length > 0 && echoes.some((echo) => fits(figure, echo)) ? [] : found;
}

/** The closest in value, then the most alike in words, then one that opens to its working, then the latest. */
export function bestMatch(
  figure: Figure,
  sources: Source[],
  isInCurrency: (match: Match) => boolean,
): Match | null {
  let cues: RegExp[] | undefined;
  let amongLists: ((mention: Mention) => boolean) | undefined;
  let best: Match | null = null;
  let bestScore = -1;
  for (const source of sources) {
    const candidates = fitting(source, figure).filter((mention) => isInCurrency({ mention, source }));
    if (candidates.length === 0) continue;
    cues ??= cuesIn(figure.context);
    const isCredible = credibleIn(source, figure, cues);
    for (const mention of candidates) {
      const line = lineOf(mention);
      const isExact = Math.abs(mention.value - figure.value) < 0.005;
      const alike = cues.filter((cue) => cue.test(line)).length;
      // A tool's text repeats its totals, and only the total opens to its rows.
      const score = (isExact ? 1000 : 0) + (mention.origin.type === 'tool' ? 0 : 100) + alike;
      if (score < bestScore || !isCredible(mention)) continue;
      if (source.isList && !(isExact && !Number.isInteger(mention.value))) {
        amongLists ??= credibleIn(listsAround(sources, figure), figure, cues);
        if (!amongLists(mention)) continue;
      }
      [best, bestScore] = [{ mention, source }, score];
    }
  }
  return best;
}
