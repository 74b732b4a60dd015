import type { Currency } from '../finance/money';
import { currencyNamed } from '../statements/currencies';

/** The currencies that a sign or word may stand for: one for `€`, several for `$`. */
export type Currencies = readonly Currency[];

const DOLLARS = 'USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP'.split(' ');
const FAMILIES = new Map<string, Currencies>(
  Object.entries({
    '$ dollar dollars bucks': DOLLARS,
    '¥ 元': ['JPY', 'CNY'],
    'kr kronor kroner': ['SEK', 'NOK', 'DKK', 'ISK'],
    'rs rupees': ['INR', 'PKR', 'LKR', 'NPR'],
    'pounds quid': ['GBP'],
    francs: ['CHF'],
    yen: ['JPY'],
  }).flatMap(([signs, codes]) => signs.split(' ').map((sign) => [sign, codes] as const)),
);

/** Codes that are far more often a word in a payee's name. */
const WORDS = new Set('ALL TOP CUP SOS MOP AMD BOB GEL'.split(' '));

/** A pattern for whatever may be a currency. `currenciesNamed` decides. */
export const SIGN = String.raw`(?:[A-Z]{1,2})?\p{Sc}|[A-Z]{3}(?!\p{L})|[円元]|(?:kr|Rs|zł|Kč|[Dd]ollars?|[Ee]uros?|pounds|bucks|quid|yen|rupees|francs|kron[oe]r)(?!\p{L})`;

export function currenciesNamed(sign: string | undefined): Currencies | null {
  if (!sign || WORDS.has(sign)) return null;
  const code = currencyNamed(sign);
  return FAMILIES.get(sign.toLowerCase()) ?? (code ? [code] : null);
}

export function common(one: Currencies, other: Currencies): Currency[] {
  return one.filter((code) => other.includes(code));
}

const APART = new RegExp(
  String.raw`(?<=^|[,;|\t("'>:]|\b[Ii]n|\b[Aa]mount) ?(${SIGN})(?= ?(?:[,;|\t)"'<.]|$))`,
  'gu',
);

/** A currency that stands apart from any number: in a cell of its own, or as in "Amount (EUR)". */
export function currenciesApart(line: string): Currency[] {
  return [...line.matchAll(APART)].flatMap((match) => currenciesNamed(match[1]) ?? []);
}
