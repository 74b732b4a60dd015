import type { Side } from '../amounts';
import type { StatementTransaction } from '../statement';
import { anyOf, asPhrase } from './pattern';

const exactly = (list: string): Set<string> => new Set(list.split(',').map(asPhrase));

const IN =
  exactly(`c, cr, crdt, credit, credits, credito, kredit, k, h, haben, bij, in, inflow, incoming, income, money in, paid in, received, deposit, gutschrift,
  eingang, einnahme, abono, ingreso, entrada, entrata, accredito, avere, haber, uznanie, prijem, alacak, π, приход, пополнение, кредит, 收入, 收, 贷, 入金, 입금`);
const OUT =
  exactly(`d, dr, db, dbit, debit, debits, debito, debet, s, soll, af, out, outflow, outgoing, expense, money out, paid out, sent, withdrawal, belastung,
  ausgang, ausgabe, cargo, gasto, saida, uscita, addebito, dare, debe, obciazenie, vydaj, borc, χ, расход, списание, дебет, 支出, 支, 借, 出金, 출금`);

/** A cell that says nothing but in or out. */
export function directionOf(cell: string): Side | null {
  if (cell === '+' || cell === '-') return cell === '+' ? 'in' : 'out';
  const words = asPhrase(cell);
  return IN.has(words) ? 'in' : OUT.has(words) ? 'out' : null;
}

const CARD_PAYMENT = anyOf(
  `thank you, thankyou, payment thank, payment received, paiement merci, pagamento recebido, su pago gracias, gracias por su pago, besten dank, zahlung erhalten, bedankt voor uw betaling, betalning mottagen, 还款`,
);
const PAYS_CARD = anyOf('^payment$, payment by, payment via, payment from, cash payment, autopay, pymt');
const USUALLY_IN =
  anyOf(`refund*, return, rebate, cashback, cash back reward, statement credit, salary, payroll, wages, deposit, dividend*, interest earned, interest credit,
  transfer from, payments and credits, payment credit, income, paycheck, received, gutschrift*, gehalt, lohn, erstattung, salaire, remboursement, nomina, devolucion, stipendio, rimborso, salario, estorno,
  salaris, lon, wynagrodzenie, mzda, maas, iade, зарплата, возврат, 給与, 返金, 工资, 退款, 退货, 급여`);
const USUALLY_OUT =
  anyOf(`purchase, withdrawal, atm, pos, fee, direct debit, transfer to, subscription, coffee, cafe, restaurant, grocery, groceries, supermarket, pharmacy, parking, bill payment, card payment, restaurants, supermarkets, dining, merchandise, shopping, gasoline, travel, entertainment,
  lastschrift, kartenzahlung, gebuhr, achat, retrait, prelevement, prlv, compra, acquisto, prelievo, zakup, покупка, 消费`);

export const isCardPayment = (text: string): boolean => CARD_PAYMENT.test(asPhrase(text));

/** Which way money usually goes in a row with these words. It is a vote, never proof. */
export function usualSide(text: string, isCard = false): Side | null {
  const words = asPhrase(text);
  if (isCard && PAYS_CARD.test(words)) return 'in';
  return CARD_PAYMENT.test(words) || USUALLY_IN.test(words) ? 'in' : USUALLY_OUT.test(words) ? 'out' : null;
}

const TRADES = [
  ['reinvest', anyOf('reinvest*, drip, wiederanlage')],
  [
    'buy',
    anyOf(
      'buy, bought, purchase, savings plan, kauf, sparplan, achat, compra, acquisto, koop, aankoop, kop, kjop, 買付, 买入',
    ),
  ],
  [
    'sell',
    anyOf(
      'sell, sold, sale, redemption, verkauf, vente, venta, venda, vendita, verkoop, salj, salg, 売却, 卖出',
    ),
  ],
] as const;

export function tradeOf(text: string): StatementTransaction['trade'] {
  const words = asPhrase(text);
  return TRADES.find(([, pattern]) => pattern.test(words))?.[0];
}

/** The side that a row's type, such as "Purchase" or "Deposit", implies. */
export function sideOfType(type: string, holder: 'card' | 'investment' | 'bank'): Side | null {
  const words = asPhrase(type);
  const trade = holder === 'investment' && tradeOf(type);
  if (trade) return trade === 'sell' ? 'in' : 'out';
  if (words === 'payment' && holder === 'card') return 'in';
  if (/\binterest\b/.test(words)) return holder === 'card' ? 'out' : 'in';
  // As a row's type it fills the account; in a description it is as often a phone's.
  if (/\btop ?up\b/.test(words) && !/mobile|phone|airtime/.test(words)) return 'in';
  if (words === 'sale' && holder === 'card') return 'out';
  return (
    directionOf(type) ??
    usualSide(type) ??
    (/\bcredit$/.test(words) ? 'in' : /\b(debit|check|cheque)\b/.test(words) ? 'out' : null)
  );
}

const HEADING_IN = anyOf(
  `deposit, deposits, additions, credits, money in, paid in, refunds, income, incoming, receipts, gutschriften, eingange, depots, abonos, depositos, ingresos, accrediti, entrate, entradas, creditos`,
);
const HEADING_OUT =
  anyOf(`withdrawal, withdrawals, subtractions, debits, money out, paid out, purchase, purchases, charges, charged, fees, checks, cheques, advances, outgoing, belastungen,
  ausgange, retraits, achats, paiements, cargos, retiros, compras, addebiti, uscite, saidas, debitos`);

/** The side that a section's heading gives its rows. Null if it names both; undefined if neither. */
export function sideOfHeading(heading: string, isCard: boolean): Side | null | undefined {
  const words = asPhrase(heading);
  const hasPayments = /\bpayments?\b/.test(words);
  const isIn = HEADING_IN.test(words) || (hasPayments && isCard);
  const isOut = HEADING_OUT.test(words) || (hasPayments && !isCard && !isIn);
  return isIn && isOut ? null : isIn ? 'in' : isOut ? 'out' : undefined;
}

const PENDING =
  anyOf(`pending, =authorized, =authorised, =authorisation, =authorization, =processing, on hold, =hold, unposted, vorgemerkt*, ausstehend, =offen, en attente, en cours, pendiente, pendente,
  in attesa, non contabilizzato, in behandeling, reserverat, reservert, reserveret, oczekujac*, blokada, beklemede, в обработке, 未確定, 未入账, 处理中`);
const VOID =
  anyOf(`declined, failed, reverted, cancelled, canceled, rejected, denied, void, voided, expired, =memo, abgelehnt, storniert, fehlgeschlagen, annule*, refuse*, rechazad*,
  cancelad*, annullat*, geannuleerd, geweigerd, odrzucon*, отклонен*, отменен*, 交易关闭, 失败`);

export function statusOf(cell: string): 'pending' | 'void' | null {
  const words = asPhrase(cell);
  return PENDING.test(words) ? 'pending' : VOID.test(words) ? 'void' : null;
}
