import { currencyNamed } from '../currencies';
import { anyOf, asPhrase } from './pattern';

const DATE = `date, dates, datuma, dat, dt, *datum, datum*, data, fecha, *dato, dato*, *dag, tarih*, *paiva, *pvm, kuupaev, дата, tanggal, tgl,
  ngay, ημερομηνια, תאריך, تاريخ, วันที่, 日付, 日期, 年月日, 日時, 取引日, 利用日, 取扱日, 交易日, 交易时间, 创建时间, 일자, 일시, 날짜, 거래일`;

// The first label that matches wins, so the narrow meanings come before the broad ones.
const LABELS = [
  ['debit', `deducted`],
  ['credit', `amounts added, added to`],
  [
    'ignore',
    `due date, statement date, date due, open date, opening date, maturity, expiry, expiration, acquired, date of birth, limit,
    minimum, exchange, fx rate, =rate, interest rate, wechselkurs, umrechnungskurs, taux, tipo de cambio, %, percent, pct, gain, gains, loss, p l, pnl,
    unrealized, unrealised, * change, change *, yield, accrued, points, miles, rewards, cashback, кэшбэк, бонусы, year to date, ytd, vat, intl, puvodni, oryginaln*, alkuperainen, originale, divisa origen, =tax, sales tax, withholding,
    sort code, bic, swift, blz, glaubiger*, mandat*, address, adresse, city, zip, postcode, country, =land, time zone, timezone, uhrzeit,
    heure, hora, tijd, saat, emoji, receipt, split, email, phone, original amount, orig amount, original currency, local amount, local currency,
    local value, lokale waarde, foreign, originalbetrag, originalwahrung, ursprung*, fremdwahrung*, montant dorigine, devise dorigine, oorspronkelijk*, oorspr, vreemde,
    auslagenersatz, 現地, 外貨, 原币, 換算, 回数, 区分番号`,
  ],
  [
    'cardholder',
    `card member, cardmember, card holder, cardholder, purchased by, karteninhaber, kaarthouder, titulaire`,
  ],
  [
    'card',
    `card no, card number, card #, card used, =card, card last, last 4, kartennummer, numero de carte, kortnummer, номер карты, 卡末, 卡号`,
  ],
  [
    'valueDate',
    `value date, value dat, value dt, val date, settlement date, settle date, effective date, wertstellung*, =valuta datum, valutadatum,
    valutadato, valutadag, =wert, date de valeur, date valeur, fecha valor, fecha de valor, f valor, data valuta, data valor, data waluty, rentedatum, rentedato,
    arvopaiva, valor tarihi, erteknap, 起息日`,
  ],
  [
    'postDate',
    `post date, posted date, posting date, date posted, =post, =posted, posted on, =posting, clearing date, process date, processed date, date processed,
    =time, =时间, completed date, date completed, finished on, date de comptabilisation, data ksiegowania, 入账日, 记账日, 入帳日`,
  ],
  [
    'date',
    `${DATE}, buchungstag, =buchung, =buchung wert, geboekt, =bu tag, belegtag, =trans, =when, =day, =dia, created, created on, timestamp, datetime, transaction time,
    f operacion, f oper, =bokford, =bokfort, =bogfort, kelt`,
  ],
  [
    'currency',
    `currency, ccy, =cur, =curr, *wahrung, *waehrung, =whg, devise, monnaie, =monn, moneda, divisa, moeda, =valuta, munt*, waluta, =mena, valuutta,
    valiuta, devizanem, doviz*, para birimi, валюта, 币种, 幣別, 通貨, 통화`,
  ],
  [
    'direction',
    `debit credit, credit debit, debit or credit, credit or debit, dr cr, cr dr, db cr, =d c, =c d, =d k, =s h, =dc, =drcr, soll haben, af bij, bij af,
    in out, direction, =sens, προσημο, sign, indicator, bevetel kiadas, ingreso gasto, credit debet, debet credit, debet kredit, debets kredits, deebet kreedit, borc alacak, =b a, cdt dbt ind, balance impact, auswirkung auf guthaben, impact sur le solde, income expense, 收 支, 借贷, 收支, 入出金区分, 受払区分`,
  ],
  [
    'balance',
    `balance, =bal, running bal, closing bal, running total, *saldo, saldo*, solde, sold, balanta, kontostand, =guthaben, zustatek, zostatok, bakiye*, egyenleg, likutis,
    остаток, баланс, залишок, υπολοιπο, יתרה, الرصيد, so du, คงเหลือ, 残高, 余额, 餘額, 結餘, 잔액`,
  ],
  [
    'fee',
    `=fee, =fees, =comm fee, fee amount, total fees, =gebuhr, =gebuhren, =frais, =comision, =commissione, =tarifa, =oplata, =poplatek, =комиссия, 手数料, 手续费, 수수료`,
  ],
  [
    'cost',
    `cost basis, book cost, book value, total cost, =cost, cost value, purchase value, amount invested, invested, einstandswert, kaufwert, anskaffningsvarde, 取得金額, 成本`,
  ],
  [
    'value',
    `market value, market val, mkt val, mkt value, current value, cur val, total value, position value, ending value, present value, valuation, kurswert, marktwert,
    depotwert, aktueller wert, valorisation, valor de mercado, controvalore, marktwaarde, =waarde, waarde in, marknadsvarde, markedsverdi, markedsvaerdi, 評価額, 市值, 평가금액`,
  ],
  [
    'price',
    `price, prices, =nav, =ltp, kurs, *skurs, cours, precio, prezzo, preco, koers, slotkoers, cena, 単価, 現在値, 价格`,
  ],
  [
    'quantity',
    `quantity, qty, shares, units, units held, =position, stuck, stuckzahl, anzahl, nominal*, mnozstvi, ilosc, adet, количество, =bestand, quantite, cantidad, quantita, quantidade, aantal, antal, volym, 数量, 口数`,
  ],
  [
    'symbol',
    `=symbol, ticker, isin, cusip, wkn, sedol, =epic, symbol cusip, =symbool, =instrument, stock symbol, security symbol, 銘柄コード, 证券代码`,
  ],
  [
    'account',
    `=account, =account no, =account number, =account #, =acct, =account id, =account nr, auftragskonto, iban auftragskonto, =rekening, =iban bban, =rekeningnummer,
    =numero de compte, =compte, =kontonummer, =konto, =cuenta`,
  ],
  ['accountName', `=account name, =kontoname, =nom du compte`],
  [
    'ignore',
    `iban, account, acct, tegenrekening, kontonummer, protiucet, average, avg, commission, variabilni, konstantni, specificky`,
  ],
  [
    'bankId',
    `=id, transaction id, trans id, txn id, fitid, unique id, record id, transaction number, transaction reference, referenznummer, transaktionscode,
    de transaction, =identificador, id pohybu, volgnr, 交易单号, 交易号, 流水号`,
  ],
  [
    'check',
    `check, cheque, checknumber, chq, ref no, ref number, reference no, reference number, ref #, =ref, serial, =no, =nr, =number, #$, doc no, =code`,
  ],
  [
    'category',
    `*category, categorie, categoria, *kategorie, kategori*, luokka, категория, 分类, カテゴリ, 大項目`,
  ],
  ['status', `status, state, statut, etat, estado, stato, =stan, durum, статус, 状态, 状態`],
  [
    'type',
    `type, =typ, *styp, umsatztyp, umsatzart, buchungsart, transaktionsart, tipo, mutatiesoort, trans code, action, =activity, =order, =vorgang, rodzaj, typ transakce,
    tapahtumalaji, =side, buy sell, тип, 类型, 区分, 구분`,
  ],
  [
    'debit',
    `debit, debits, debet, debito, debitos, debe, =dr, withdrawal*, withdrawn, money out, paid out, payments out, =out, outflow, outgoing*, amount out, ausgehend, keluar, =spent, =expense, =expenses, =charges,
    subtractions, soll, belastung*, *ausgang, lasten, ausgaben, =lastschrift, retrait*, sortie*, depenses, cargo, cargos, retiros, addebit*, uscite, =dare, saida*, =af, afschrijving*,
    uttag, =ut, ut fra konto, ut av konto, haevet, obciazenia, wyplaty, wydatki, vydaje, borc, terheles, расход*, списани*, дебет, χρεωση, חובה, مدين, ghi no, ถอน,
    出金, 利用金額, 利用額, 支払金額, 支払い金額, 引出, 支出, 借方, 提款, 출금, 찾으신`,
  ],
  [
    'credit',
    `credit, credits, kredit, credito, creditos, haber, =cr, deposit*, money in, paid in, payments in, =in, inflow, incoming*, amount in$, eingehend, masuk, deposited, =received, =income, =receipts, additions, lodgement*,
    haben, gutschrift*, *eingang, gunsten, einnahmen, depot, depots, entree*, recettes, abono, abonos, ingresos, accredit*, entrate, =avere, entrada*, =bij, bijschrijving*, insattning*, =inn, inn pa konto,
    indsat, innskudd, uznania, wplaty, wplywy, prijmy, alacak, jovairas, приход*, зачислени*, поступлени*, кредит, πιστωση, זכות, دائن, ghi co, ฝาก, 入金, 預り, 預かり, 預入, 收入, 贷方, 存入, 입금, 맡기신`,
  ],
  [
    'net',
    `=net, =netto, =neto, net amount, amount net, net cash, montant net, billing amount, billed amount, settlement amount, settled amount, сумма платежа, 结算金额, 入账金额, 入账币种 金额`,
  ],
  [
    'amount',
    `amount, amounts, amt, transaction value, =total, =sum, =proceeds, =movimentacao, gross, brutto, *betrag, betrage, umsatz in, =umsatz, montant*, importe, monto, valor, importo, montante, quantia, *bedrag, =mutatie,
    belopp, belob, belop, maara, summa, suma, kwota, castka, ciastka, objem, tutar*, osszeg*, iznos, znesek, jumlah, mutasi, so tien, сумма, сума, ποσο*, סכום, المبلغ, จำนวนเงิน, 金額, 金额, 发生额, 금액`,
  ],
  // An amount in a list of transactions, a market value in a list of positions.
  [
    'worth',
    `=value, =valore, =varde, =verdi, =hodnota, =hodnota v, =wartosc, =wartosc w, =valeur en, =valore in`,
  ],
  [
    'payer',
    `payer, sender, source name, =zahlungspflichtiger, zahlungspflichtige r, =auftraggeber, avsandare, avsender, nadawca$, =maksaja, =from`,
  ],
  [
    'payee',
    `payee, handelaar, partner neve, nadawca odbiorca, merchant$, merchant name, =name, counterparty, counter party, beneficiary$, beneficiary name, recipient, partner name, partnername, other party, vendor, *empfanger*,
    *empfaenger*, begunstigte*, beguenstigte*, zahlungsbeteiligter, beneficiaire, beneficiario, tiers, comercio, estabelecimento, tegenpartij, naam, mottagare, mottaker, modtager, saaja, odbiorca, kontrahent*,
    protistran*, nazev protiuctu, получатель, контрагент, 交易对方, 对方户名, 商户, 店名, 利用先, 가맹점`,
  ],
  [
    'description',
    `description*, desc, reason, ref1, ref2, ref3, vwz*, toelichting, selitys, reszletek, details, detail, narrative, narration, particulars, memo, note, notes, remark*, comment*, reference, =transaction, =transactions, message, purpose, title, item, info, information*,
    *text, *tekst, verwendungszweck, beschreibung, bezeichnung, erlauterung, libelle*, intitule, =operation, =operations, nature, communication, concepto, descripcion, detalle*, movimiento*, descrizione, causale, descricao,
    descritivo, historico, lancamento*, omschrijving*, mededeling*, beskrivning, beskrivelse, forklaring, rubrik, meddelande, viesti, selite, opis, tytul*, popis, zprava, poznamka, aciklama*, kozlemeny, paskirtis, keterangan, deskripsi,
    security, investment, holding, holdings, fund, stock, product, produkt, wertpapier*, namn, navn, nombre, описание, назначение, περιγραφη, תיאור, الوصف, รายการ, 摘要, 内容, 描述, 备注, 備註, 備考, 说明, 商品, 名称, 銘柄, メモ, 적요, 내용`,
  ],
] as const;

export type Label = (typeof LABELS)[number][0];

const PATTERNS = LABELS.map(([label, list]) => [label, anyOf(list)] as const);
const says = (wanted: Label, words: string): boolean =>
  PATTERNS.some(([label, pattern]) => label === wanted && pattern.test(words));

export const DATE_LABELS: readonly (Label | null)[] = ['date', 'postDate', 'valueDate'];
export const MONEY_LABELS: readonly (Label | null)[] = ['amount', 'net', 'worth', 'debit', 'credit'];

function firstLabel(words: string): Label | null {
  return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
}

/** What a column's heading says it holds. */
export function labelOf(heading: string): Label | null {
  if (!heading || heading.length > 80) return null;
  const spaced = heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const parts = spaced.split(/[\s()[\]（）_]+/).filter(Boolean);
  const bare = parts.filter((part) =>
    part.length === 1 && /\p{L}/u.test(part) ? true : currencyNamed(part) === undefined,
  );
  const hasCurrency = bare.length < parts.length;
  // In "Amount in EUR" the word leads to the currency; in "Paid in GBP" it is the side.
  const words = asPhrase(bare.join(' '))
    .replace(/\b(credit|debit) card\b/, 'card')
    .replace(hasCurrency ? /(?<!paid|money) in$/ : /^$/, '');
  if (hasCurrency && words === '') return 'amount';
  if (hasCurrency && /^(wert|valeur)$/.test(words)) return 'worth';
  const label = firstLabel(words) ?? firstLabel(asPhrase(heading));
  // "Amount in the account's currency" is an amount, and "Amount (debit/credit)" a signed one.
  const holdsAmount = says('amount', words);
  if (label === 'currency' && holdsAmount && / (in|en|w|v|в) /.test(words)) return 'amount';
  // One cell holds both, as in "CNY 12.50".
  if (label === 'currency' && /^currency amount$| 金额$/.test(words))
    return says('net', words) ? 'net' : 'amount';
  if (label === 'direction' && holdsAmount && !/sign|indicator|type/.test(words)) return 'amount';
  if (label === 'debit' && says('credit', words) && !/ (and|other) /.test(words)) return 'amount';
  return label;
}
