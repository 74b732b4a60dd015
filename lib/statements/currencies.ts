import type { Currency } from '../finance/money';

const CODES = new Set(Intl.supportedValuesOf('currency'));

/** Null for a sign that several countries use. */
const SIGNS = new Map<string, Currency | null>([
  ...['$', '¥', 'kr', 'rs', '元', 'r', 'p', 'gbx', 'fr', 'n'].map((sign) => [sign, null] as const),
  ...Object.entries({
    EUR: '€ euro euros',
    GBP: '£',
    USD: 'us$ $us u$s 美元',
    CAD: 'c$ ca$',
    AUD: 'a$ au$',
    NZD: 'nz$',
    SGD: 's$',
    HKD: 'hk$ 港币',
    TWD: 'nt$',
    MXN: 'mx$',
    BRL: 'r$',
    INR: '₹',
    JPY: '円',
    CNY: 'rmb 人民币 人民币元',
    KRW: '₩ 원',
    RUB: '₽ руб rur',
    UAH: '₴ грн',
    TRY: '₺ tl',
    PLN: 'zł',
    CZK: 'kč',
    HUF: 'ft',
    RON: 'lei',
    ILS: '₪',
    NGN: '₦',
    PHP: '₱',
    THB: '฿',
    VND: '₫ đ',
    IDR: 'rp',
    MYR: 'rm',
    CHF: 'sfr',
    KES: 'ksh',
  }).flatMap(([code, signs]) => signs.split(' ').map((sign) => [sign, code] as const)),
]);

/** A code or a sign. Undefined when the text is no currency, null when it could be several. */
export function currencyNamed(text: string): Currency | null | undefined {
  const sign = SIGNS.get(text.toLowerCase().replace(/\.$/, ''));
  if (sign !== undefined) return sign;
  const code = text.replace(/^[$€£¥]|[$€£¥]$/, '');
  return CODES.has(code) ? code : undefined;
}

/** The currency in a heading such as "Amount (SGD)" or "Betrag in €". */
export function currencyInHeading(heading: string): Currency | null {
  for (const word of heading.split(/[\s()[\]（）_,/]+/)) {
    const currency = word !== 'ALL' && currencyNamed(word);
    if (currency) return currency;
  }
  return null;
}
