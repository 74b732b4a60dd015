import { remembered, rememberedByWords } from '../statements/text';
import type { AccountKind } from '../store/records/account';
import type { Transaction } from '../store/records/transaction';
import { CARD_PAYMENT, TRANSFER } from './categories';
import { mayBeRefund, TO_A_PERSON } from './wording';
import { payeeWords, phraseFinder } from './words';

const findSpending = phraseFinder({
  groceries:
    'grocery, groceries, grocer, grocers, supermarket, supermarkt, supermercado, supermarche, market, whole foods, trader joes, safeway, kroger, publix, wegmans, costco, aldi, lidl, tesco, sainsburys, waitrose, asda, morrisons, rewe, edeka, carrefour, leclerc, mercadona, migros, albert heijn, woolworths, coles, loblaws, instacart, fairprice',
  dining:
    'restaurant, restaurante, ristorante, cafe, caffe, coffee, espresso, bakery, boulangerie, backerei, bistro, diner, grill, pizza, pizzeria, sushi, taqueria, burger, noodle, noodles, deli, pub, tavern, breakfast, starbucks, mcdonalds, chipotle, dunkin, kfc, doordash, grubhub, deliveroo, uber eats, just eat, pret a manger, swiggy, zomato',
  housing:
    'rent, mortgage, landlord, property management, apartments, hoa, miete, loyer, huur, alquiler, home depot, lowes',
  utilities:
    'electric, electricity, energy, water, utility, utilities, internet service, broadband, wireless, comcast, xfinity, verizon, t mobile, at t, vodafone, telekom, british gas, pg e, stadtwerke',
  transport:
    'uber, lyft, taxi, cab, transit, metro, parking, toll, fuel, petrol, gas station, costco gas, shell, chevron, exxon, mobil, esso, bp, tfl, mta, amtrak, sncf, db bahn, trainline, tankstelle, auto repair',
  shopping:
    'amazon, walmart, target, ebay, etsy, ikea, best buy, zara, uniqlo, h m, asos, zalando, nike, bookstore, books, hardware, office depot, argos',
  health:
    'pharmacy, pharmacie, apotheke, farmacia, cvs, walgreens, dental, dentist, clinic, hospital, medical, optical, gym, fitness',
  insurance: 'insurance, assurance, versicherung, geico, allstate, state farm, allianz',
  subscriptions:
    'netflix, spotify, hulu, disney plus, youtube, amazon prime, apple com, itunes, icloud, dropbox, adobe, github, patreon, audible, subscription',
  entertainment: 'cinema, cinemas, theatre, theater, amc, ticketmaster, steam, playstation, nintendo, museum',
  travel:
    'airline, airlines, airways, hotel, hotels, airbnb, booking com, expedia, marriott, hilton, ryanair, easyjet, lufthansa, delta air, hertz',
  education: 'tuition, university, coursera, udemy',
  family: 'daycare, childcare, veterinary, petco, petsmart, chewy',
  'personal-care': 'salon, barber, spa, sephora',
  giving: 'donation, charity, red cross, unicef',
  loans: 'loan payment, student loan, auto loan, loan repayment',
  fees: 'fee, fees, overdraft, interest charge, interest charged, finance charge, service charge, gebuhr, entgelt, frais',
  taxes: 'irs, hmrc, tax payment, property tax, council tax, finanzamt',
  cash: 'atm, cash withdrawal, geldautomat, bargeld, retrait',
});

const findIncome = phraseFinder({
  salary: 'payroll, salary, wages, paycheck, lohn, gehalt, salaire, salaris, nomina, stipendio',
  interest: 'interest, dividend, dividends, zinsen, interets, rente',
});

const PAYS_A_CARD =
  /\b(?:(?:credit ?ca?rd|crcard|visa|mastercard|amex|american express|barclaycard|discover|capital one|citi card|citi(?= auto)|synchrony bank cc|chase card|chase credit|applecard)\b.{0,25}?(?:payment|pa?y?mt|e-?pay|auto ?pay|bill)|crcardpmt|payment to .{0,30}\b(?:card|crd|visa|mastercard|amex)\b|(?:transfer|xfer|tfr)\b.{0,30}\bto .{0,30}\b(?:credit card|crd|visa|mastercard|amex)\b|kreditkartenabrechnung)/i;
/** These hold a card’s or a shop’s word, and mean neither. */
const MISLEADING = /\b(?:visa (?:debit|direct|purchase)|debit mastercard|mastercard debit|money market)\b/gi;
const PAID_TO_THIS_CARD =
  /\b(?:payment|pa?y?mt|autopay|thank you|direct debit|zahlung|ausgleich|paiement)\b/i;
/** Only a card thanks its holder for paying, or is paid from their checking account. */
export const THANKS_FOR_PAYING =
  /\b(?:payment|autopay|paiement)\b.{0,20}\b(?:thank ?you|merci)\b|^online payment from (?:chk|sav)\b/i;
const FUNDS_AN_ACCOUNT = /\b(?:transfer(?:red)?|contribution|journal(?:ed)?|rollover)\b/i;
const BETWEEN_OWN_ACCOUNTS =
  /\b(?:transfer|xfer|trnsfr|tfr)\b.{0,20}\b(?:to|from)\b.{0,25}\b(?:savings?|checking|chequing|chk|sav|brokerage|current account|money market)\b|\b(?:internal transfer|umbuchung|virement interne)\b|\b(?:exchanged? (?:to|from)|converted .{0,20}to) (?:[\d.,]+ )?(?:USD|EUR|GBP|CHF|CAD|AUD|NZD|JPY|SGD|PLN|SEK|NOK|DKK|CZK|HUF|RON)\b/i;

type Row = Pick<Transaction, 'payee' | 'description' | 'amount'>;

function builtInCategory(row: Row, kind: AccountKind): string | undefined {
  const { payee, amount } = row;
  const isCard = kind === 'card';
  const text = `${payee} ${row.description.slice(0, 200)}`;
  const plain = text.replace(MISLEADING, ' ');
  const words = payeeWords(plain);
  if (words.includes('fee') && amount < 0) return 'fees';
  if (amount > 0 && THANKS_FOR_PAYING.test(text)) return CARD_PAYMENT;
  if (!isCard && amount < 0 && PAYS_A_CARD.test(plain)) return CARD_PAYMENT;
  const isOwn = BETWEEN_OWN_ACCOUNTS.test(text) && !TO_A_PERSON.test(text);
  if (isOwn || (kind === 'investment' && FUNDS_AN_ACCOUNT.test(text))) return TRANSFER;
  if (isCard && amount > 0 && PAID_TO_THIS_CARD.test(text) && !/refund/i.test(text)) return CARD_PAYMENT;
  const spending = findSpending(words);
  if (amount <= 0 || isCard) return spending;
  // A fee that comes in was more likely earned than waived.
  const isRefund = spending && spending !== 'fees' && mayBeRefund(row, spending);
  return findIncome(words) ?? (isRefund ? spending : undefined);
}

/** Each wording of a payment is judged once, so no rule for money out may go by its size or by a number. */
export function builtInRules(): typeof builtInCategory {
  const ofPayment = remembered((kind: AccountKind) =>
    remembered((payee) =>
      rememberedByWords((description) => builtInCategory({ payee, description, amount: -1 }, kind)),
    ),
  );
  return (row, kind) =>
    row.amount < 0 ? ofPayment(kind)(row.payee)(row.description) : builtInCategory(row, kind);
}

const findBankCategory = phraseFinder({
  [CARD_PAYMENT]: 'credit card payment, credit card payments',
  [TRANSFER]: 'transfer, transfers, umbuchung',
  groceries: 'groceries, grocery, supermarkets, lebensmittel',
  dining: 'dining, restaurant, restaurants, eating out, food drink, food dining, fast food, coffee, bars',
  housing: 'rent, mortgage, home, housing, household, wohnen',
  utilities: 'utilities, bills, phone, internet, cable',
  transport: 'transport, transportation, gas, fuel, auto, automotive, parking',
  shopping: 'shopping, merchandise, clothing, electronics',
  health: 'health, healthcare, medical, pharmacy, fitness',
  insurance: 'insurance',
  subscriptions: 'subscriptions',
  entertainment: 'entertainment, entertain, movies, music',
  travel: 'travel, holidays, airfare, lodging, hotel, vacation',
  education: 'education, tuition',
  family: 'kids, pets, childcare, family',
  'personal-care': 'personal care',
  giving: 'gifts, donations, charity',
  loans: 'loan, loans',
  fees: 'fee, fees, interest charge',
  taxes: 'tax, taxes, income tax, income taxes',
  cash: 'cash, atm',
  salary: 'salary, paycheck, payroll, wages',
  interest: 'interest income, dividend, dividends',
  'other-income': 'income',
});

/** The built-in category that a bank's own name for one means. */
export function categoryMeant(bankName: string): string | undefined {
  // Quicken writes the other account of a transfer in brackets.
  return /^\[.+]$/.test(bankName) ? TRANSFER : findBankCategory(payeeWords(bankName));
}
