import { rememberedByWords } from '../statements/text';
import { payeeWords, phraseFinder } from './words';

/** Merchants that banks print in several ways. */
const findMerchant = phraseFinder({
  Amazon: 'amazon, amzn',
  'Amazon Prime': 'amazon prime, amzn prime',
  'Amazon Web Services': 'amazon web services, aws',
  Apple: 'apple com, itunes',
  Airbnb: 'airbnb',
  Costco: 'costco',
  'Costco Gas': 'costco gas',
  CVS: 'cvs',
  DoorDash: 'doordash',
  'Home Depot': 'home depot, the home depot',
  IKEA: 'ikea',
  Lyft: 'lyft',
  "McDonald's": 'mcdonalds',
  Netflix: 'netflix',
  Spotify: 'spotify',
  Starbucks: 'starbucks, sbux',
  "Trader Joe's": 'trader joe, trader joes',
  Uber: 'uber',
  'Uber Eats': 'uber eats, ubereats',
  Walmart: 'walmart, wal mart, wm supercenter',
  'Whole Foods': 'whole foods, wholefds',
});

const HOW_IT_WAS_PAID = [
  '(?:recurring )?(?:purchase|payment)(?: return)? authori[sz]ed on',
  '(?:debit card|check ?card|card|debit|pos|visa|contactless|recurring)(?: debit)? (?:purchase|payment to|transaction)',
  'point of sale|pos\\d*(?: debit)?|checkcard|purchase|pending|ach (?:debit|credit)|direct (?:debit|deposit)(?: to| from)?',
  '(?:deposit|withdrawal) (?:from|to)|standing order(?: to)?|bill payment to',
  'kartenzahlung|(?:sepa[- ])?lastschrift|dauerauftrag|dankort-nota|acquisto|compra(?: en)?',
  '(?:paiement |achat )?(?:cb|carte)|prlv(?: sepa)?|vir(?:ement)? sepa|bea',
];
const PREFIX = new RegExp(
  `^(?:(?:${HOW_IT_WAS_PAID.join('|')})[\\s:,-]+|(?:sq|tst|sp|pp|paypal|apl|iz|zettle_?|sumup|dd|py) ?\\* ?|www\\.|\\S*\\d{2}[/.-]\\d{2}\\S* |#?\\d{4,} )+`,
  'i',
);
/** Where the name ends and store numbers, dates and references begin. */
const TAIL =
  /\s(?:#|\S*\d{3}|\d\d?[/.]\d\d|x{4}|(?:des|id|ref|ppd|ccd|web id|conf|tran)\b[:# ]|ref$)|\*(?=\w*\d)|\/\//i;
const PLACE =
  /(?<=\S\s.*\S)(?:\s(?:NEW YORK|LOS ANGELES|SAN \w+|CHICAGO|SEATTLE|BOSTON|AUSTIN|DENVER|PORTLAND|OAKLAND|BROOKLYN|LONDON|SINGAPORE))?\s(?:A[KLRZ]|C[AT]|D[CE]|FL|G[AB]|I[AL]|K[SY]|M[ADINOST]|N[CDEHJMVY]|O[HKR]|PA|RI|S[CDG]|T[NX]|U[ST]|V[AT]|W[AIVY])$/;
const CHEQUE = /^(?:check|cheque|chq)(?: paid| no\.?)?\s*#?\s*0*(\d+)\b/i;
const LONGEST_NAME = 60;

function titleCased(name: string): string {
  if (name !== name.toUpperCase()) return name;
  // A short word without a vowel is initials, such as DB or H&M.
  return name.replace(/\p{L}[\p{L}'’]*/gu, (word) =>
    /^(?:[B-DF-HJ-NP-TV-XZ]{2,4}|ATM|ACH|USA|IRS)$/.test(word)
      ? word
      : word.charAt(0) + word.slice(1).toLowerCase(),
  );
}

/** "SQ *BLUE FERN CAFE #12 OAKLAND CA" is "Blue Fern Cafe". Empty only when the text is. */
function cleanPayee(text: string): string {
  const whole = text.slice(0, 300).replace(/\s+/g, ' ').trim();
  const cheque = CHEQUE.exec(whole);
  if (cheque) return `Check ${cheque[1]}`;
  const rest = whole.replace(PREFIX, '') || whole;
  const merchant = findMerchant(payeeWords(rest.slice(0, 40)), true);
  if (merchant) return merchant;
  const end = rest.search(TAIL);
  const name = (end > 0 ? rest.slice(0, end) : rest).replace(PLACE, '').replace(/[\s*:,/-]+$/, '');
  return titleCased((name || rest).slice(0, LONGEST_NAME).toWellFormed().trim());
}

/** Cleans the payees of one file, each wording once. A name that keeps a number is cleaned for itself. */
export function payeeCleaner(): (text: string) => string {
  const byWords = rememberedByWords((text) => {
    const name = cleanPayee(text);
    return /\d/.test(name) ? null : name;
  });
  return (text) => byWords(text) ?? cleanPayee(text);
}

export function isKnownMerchant(payee: string): boolean {
  return findMerchant(payeeWords(payee), true) === payee;
}
