import countryToCurrency from 'country-to-currency';

const CURRENCIES: Record<string, string> = countryToCurrency;

/** The retired AN would show under its successor's name, Curaçao. */
export const COUNTRIES = Object.keys(CURRENCIES).filter((code) => code !== 'AN');

/** A first guess from the browser's language, which the user corrects in Settings. */
export function localCountry(): string {
  const region = new Intl.Locale(new Intl.DateTimeFormat().resolvedOptions().locale).maximize().region;
  return region && region in CURRENCIES ? region : 'US';
}

export function currencyOfCountry(country: string): string {
  return CURRENCIES[country] ?? 'USD';
}
