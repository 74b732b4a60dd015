/**
 * What a label or a column heading says about a number.
 * `identifier` is certain ("Account no."); `account` may as well precede a sum ("Card").
 */
export type Kind = 'identifier' | 'account' | 'amount' | 'date' | 'reference';

const anyOf = (list: string): string => `(?:${list.trim().split(/\s+/).join('|').replaceAll('_', ' ?')})`;

const ACCOUNT = anyOf(`accounts? acct acc a_c acnt \\w*konto \\w*konta kto compte cuenta cta conta conto
  \\w*rekening rek tili rachun(?:ek|ku) uctu ucet hesap tai_khoan счет счета`);
const CARD = anyOf(`\\w*card \\w*karte karten carte tarjeta cartao carta kaart kort karty kartu карт[аы]
  visa amex maestro`);
const HOLDER = anyOf('member membership customer client policy loan mortgage plan depot kunden tax taxpayer');
const NUMBER = anyOf('numbers? no nos nr num nbr nummer numero numer nomor numarasi cislo n id so номер');
const NAMED = anyOf(`iban bban clabe cbu cci rib nuban routing aba ssn itin tin ein sin nas nino utr
  social_security social_insurance national_insurance ni_no ni_number national_id aadhaa?r uan pan_no
  pan_number cpf cnpj dni nie nif curp rut cuit cuil bsn pesel personnummer fodselsnummer cpr ahv avs tfn
  nric nik npwp bvn codice_fiscale securite_sociale steuer_id steuernummer \\w*identifikationsnummer
  \\w*versicherungsnummer passport acctid acctkey \\w*acct_id_othr_id снилс инн`);
const UNSPACED_IDENTIFIER =
  '口座番号|カード番号|[账帐賬帳][号號]|卡[号號]|身份证号?码?|계좌 ?번호|카드 ?번호';
const LINK = anyOf('de del da do di du della la of');
const PRODUCT = anyOf(
  'checking chequing savings saver chk sav brokerage ira isa (?:transfer|xfer|tfr|trf|wire)_(?:to|from)',
);
const FILLER = anyOf(`is was ist est es e lautet ending ends in with no number nr num id corrente corriente
  courant bancaria bancaire de credit credito checking savings span b strong td th`);

const AMOUNT =
  anyOf(`\\w*amounts? \\w*amt balances? bal \\w*totals? sum value price costs? worth salary income
  pay paid payments? spent spend have has owe earn save saved budget limit debits? credits? deposits?
  withdrawals? fees? interest principal gain loss profit revenue assets liabilities cash cap volume target
  opening closing result rounded rent quantity qty units shares available due minor cents money_in money_out inflow outflow \\w*betrag \\w*saldo
  kontostand umsatz soll haben montant solde importe monto valor importo bedrag belopp belob kwota jumlah
  nominal mutasi debet kredit so_tien so_du сумма остаток баланс`);
const UNSPACED_AMOUNT = '金額|金额|残高|余额|餘額|入金|出金|금액|잔액|입금|출금';
const DATE = anyOf(`dates? time timestamp ts \\w+ed_at as_of period dt[a-z]+ \\w*datum fecha data tanggal`);
const REFERENCE =
  anyOf(`ref reference referenz \\w+referenz refnum fitid confirmation order invoice check cheque
  checknum transaction trace tracking phone tel fax call cusip isin sedol uniqueid symbol ticker msg_id`);

// In "Compte chèque n°" the number is the account's, and no cheque's.
const NUMBERED = `(?:${ACCOUNT}(?: cheques?| courant| corriente| corrente)?|${CARD}|${HOLDER}) ?${NUMBER}|${NUMBER} (?:${LINK} ){0,2}(?:${ACCOUNT}|${CARD})`;
const ending = (label: string, filler: string): RegExp =>
  new RegExp(`(?:^| )(?:${label})(?: ${filler}){0,3}$`);
const ENDINGS: [Kind, RegExp][] = [
  ['identifier', ending(`${NUMBERED}|${NAMED}|\\S*(?:${UNSPACED_IDENTIFIER})は?`, FILLER)],
  ['account', ending(`${ACCOUNT}|${CARD}`, FILLER)],
  ['amount', ending(`${AMOUNT}|\\S*(?:${UNSPACED_AMOUNT})`, anyOf('is was of about around to at now ccy'))],
  ['date', ending(DATE, 'is')],
  ['reference', ending(REFERENCE, `(?:${NUMBER}|is|code)`)],
];
const anywhere = (label: string): RegExp => new RegExp(`(?:^| )(?:${label})(?: |$)`);
const HAS_AMOUNT = anywhere(`${AMOUNT}|\\S*(?:${UNSPACED_AMOUNT})\\S*`);
const HAS_DATE = anywhere(DATE);
const HAS_IDENTIFIER = anywhere(`${NUMBERED}|${NAMED}`);
const HAS_HINT = anywhere(`${ACCOUNT}|${CARD}|${NAMED}|number|pan`);
const ENDS_IN_PRODUCT = ending(PRODUCT, NUMBER);
const ENDS_IN_ACCOUNT = ending(ACCOUNT, FILLER);
const STATES_A_SUM =
  /(?:^| )(?:loans?|mortgage|debts?|savings|pension|portfolio|deposit|owed) (?:is|are|was|of)$/;
const LONGEST_LABEL = 60;

/** One spelling for `accountNumber`, `<ACCT_NO>`, `**Número de cuenta:**` and the like. */
function labelSpelling(text: string): string {
  return text
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[#№]|\bn\.?[º°]/gi, ' no ')
    .toLowerCase()
    .replace(/[À-ɏḀ-ỿё]/g, (letter) => letter.normalize('NFD').charAt(0))
    .replace(/[^\p{L}\d\p{Sc}\uFDD0]+/gu, ' ')
    .trim()
    .slice(-LONGEST_LABEL);
}

const withoutAside = (text: string): string => text.replace(/\([^()\d]{1,30}\)/g, ' ');

/** The kind of the number that comes straight after this text. */
export function kindAfter(text: string): Kind | null {
  const words = labelSpelling(withoutAside(text));
  const kind = ENDINGS.find(([, pattern]) => pattern.test(words))?.[0];
  // "The balance of my account is 15234567" states a sum.
  if (kind === 'account' && / (?:is|was)$/.test(words) && HAS_AMOUNT.test(words)) return 'amount';
  if (kind) return kind;
  if (STATES_A_SUM.test(words)) return 'amount';
  if (/\((?:SSN|ITIN|SIN|IBAN|CPF|DNI)\)\W*$/.test(text)) return 'identifier';
  // "Savings 12345678" names an account, where "Savings: 12345678" gives its balance.
  return ENDS_IN_PRODUCT.test(words) && /[\w#](?: [-–] | ?\(| ?)$/.test(text) ? 'account' : null;
}

/** The kind of the numbers under a column heading or a JSON key. */
export function kindUnder(heading: string): Kind | null {
  if (heading.length > LONGEST_LABEL) return null;
  const words = labelSpelling(withoutAside(heading));
  const kind = ENDINGS.find(([, pattern]) => pattern.test(words))?.[0];
  if (kind === 'identifier') return kind;
  if (kind === 'account' && !/balance|value|total|amount|saldo|solde/.test(words)) {
    return ENDS_IN_ACCOUNT.test(words) && !words.includes(' ') ? 'identifier' : 'account';
  }
  if (HAS_DATE.test(words)) return 'date';
  if (HAS_AMOUNT.test(words) || /\p{Sc}|\([A-Z]{3}\)/u.test(heading)) return 'amount';
  return HAS_IDENTIFIER.test(words) ? 'identifier' : (kind ?? null);
}

export function namesIdentifier(text: string): boolean {
  return HAS_IDENTIFIER.test(labelSpelling(text));
}

export function hintsAtIdentifier(text: string): boolean {
  return HAS_HINT.test(labelSpelling(text));
}
