import { monthNamed } from '../../finance/month-names';
import { anyOf, asPhrase } from './pattern';

/** `balance` does not say which end it stands at: a carried-forward line, or just "Balance". */
export type Summary = 'opening' | 'closing' | 'balance' | 'total';

const NAMED = [
  [
    'opening',
    anyOf(`opening balance, beginning balance, starting balance, start balance, previous balance, previous * balance, previous statement dues, prior balance, initial balance, last months balance,
    balance from last, balance from previous, balance last statement, opening ledger, anfangssaldo, anfangsbestand, alter kontostand, alter saldo, saldo letzte*, saldo der letzten, saldo vormonat, eroffnungssaldo, saldovortrag, startsaldo, ancien solde,
    solde initial, solde precedent, solde douverture, solde en debut, saldo anterior, adeudo del periodo anterior, sold initial, saldo inicial, saldo iniziale, saldo precedente, beginsaldo, vorig saldo, vorig * saldo, oud saldo, ingaende saldo, inngaende saldo,
    alkusaldo, saldo poczatkowe, pocatecni zustatek, devreden bakiye, onceki bakiye, nyito egyenleg, saldo awal, likutis pradziai, algsaldo, входящий остаток, остаток на начало, 前月繰越, 期初余额, 上期余额`),
  ],
  [
    'closing',
    anyOf(`closing balance, ending balance, end balance, final balance, new balance, statement balance, balance this statement, closing ledger, endsaldo, endbestand, schlusssaldo, neuer kontostand, neuer saldo, nouveau solde,
    solde final, solde de cloture, solde en fin, saldo final, saldo no final, nuevo saldo, saldo finale, sold final, eindsaldo, nieuw saldo, nieuw * saldo, utgaende saldo, loppusaldo, saldo koncowe, konecny zustatek, kapanis bakiyesi, zaro egyenleg,
    saldo akhir, likutis pabaigai, loppsaldo, исходящий остаток, остаток на конец, 期末余额`),
  ],
  [
    'balance',
    anyOf(`brought forward, carried forward, balance forward, balance b f, balance c f, b f balance, c f balance, balance b d, balance c d, daily balance, available balance$, balance at, balance as, saldo disponible$, saldo disponivel$, saldo do dia, saldo dia$, saldo total, zwischensaldo, tagessaldo,
    solde crediteur, solde debiteur, solde intermediaire, a reporter, suma y sigue, 繰越`),
  ],
] as const;

// These are summaries only when nothing else is said: "Solde prix prestations" is a fee.
const BARE_BALANCE =
  anyOf(`=balance, =saldo, =s a l d o, =solde, =kontostand, =ubertrag, =report, =riporto, =b f, =c f, =ledger balance, =current balance, =account balance, =aktueller kontostand,
  =saldo actual, =saldo atual, =saldo contabile, =total amount due, =total balance, =total outstanding, =zustatek, =bakiye, =остаток, =残高, =余额`);
const TOTAL = `total, totals, subtotal, subtotals, totale, totali, totaal, totalt, totaux, totales, totais, turnover, turnovers, summe, gesamt*, zwischensumme, sum, summa, suma, razem, celkem, toplam,
  yhteensa, apyvarta, kaive, итого, всего, обороты, 合計, 合计, 小計, 小计, 总计, 합계`;
const HAS_TOTAL = anyOf(TOTAL);
const BARE_TOTAL = anyOf(
  `=(grand |sub |account |debit |credit )?(${TOTAL.replaceAll('*', '').split(/,\s*/).join('|')})( (debits?|credits?|amount|deposits|withdrawals|de (entradas|saidas)))?`,
);
const FILLER = new Set(
  'as of on at the your per auszug nr vom am zum um uhr in au le al a em op den na en euro euros eur usd gbp chf cr dr'.split(
    ' ',
  ),
);

// "Payment of previous balance" moves money.
const SETTLES = anyOf(
  'payment of, payment for, autopay, transfer, interest on, geincasseerd, ausgleich, einzug, pago de, pago del, pagamento, reglement',
);
const NOT_MONEY = anyOf('points, miles, rewards, punkte, puntos');
const BALANCE_WORD = anyOf(
  'balance, *saldo, saldo*, solde, kontostand, zustatek, bakiye*, egyenleg, остаток, 残高, 余额',
);

/** Such a line may state a balance, but so loosely that it counts only if the rows lead to it. */
export const mentionsBalance = (text: string): boolean =>
  text.length < 70 && BALANCE_WORD.test(asPhrase(text));

function withoutFiller(words: string): string {
  const all = words.split(' ');
  const isFiller = (word: string): boolean =>
    FILLER.has(word) || /\d/.test(word) || (/\d/.test(words) && monthNamed(word) !== null);
  return all.filter((word) => !isFiller(word)).join(' ');
}

/** For a line that has a date and an amount like any transaction, so its words must leave no doubt. */
export function summaryOfRow(text: string): Summary | null {
  if (text.length > 70) return null;
  const words = asPhrase(text);
  const named = NAMED.find(([, pattern]) => pattern.test(words))?.[0];
  if (named && (SETTLES.test(words) || NOT_MONEY.test(words))) return null;
  // New Balance is also a shop.
  const others = withoutFiller(words.replace('new balance', '').trim());
  if (named && words.includes('new balance') && others) return summaryOfRow(others) === named ? named : null;
  if (named) return named;
  if (/^s a l d o$/.test(words)) return 'balance';
  if (!MAY_BE_BARE.test(words)) return null;
  const rest = withoutFiller(words);
  return BARE_BALANCE.test(rest) ? 'balance' : BARE_TOTAL.test(rest) ? 'total' : null;
}
const MAY_BE_BARE = anyOf(
  `${TOTAL}, balance, saldo, solde, kontostand, ubertrag, report, riporto, b f, c f, zustatek, bakiye, остаток, 残高, 余额`,
);

/** For a line with no date of its own. */
export function summaryOfLine(text: string): Summary | null {
  return summaryOfRow(text) ?? (HAS_TOTAL.test(asPhrase(text)) ? 'total' : null);
}

/** For a record that its format calls a transaction: it states a balance only if it says nothing else. */
export function balanceNamedBy(text: string): Summary | null {
  const kind = summaryOfRow(text);
  if (!kind || kind === 'total' || couldBeShop(text)) return null;
  const named = NAMED.find(([, pattern]) => pattern.test(asPhrase(text)))?.[1];
  const rest = named ? withoutFiller(asPhrase(text).replace(named, '').trim()) : '';
  return /^(balance|disponivel( dia)?)?$/.test(rest) ? kind : null;
}

/** Shops go by these names too. */
export function couldBeShop(text: string): boolean {
  return (
    /^(total|new balance)\b/.test(asPhrase(text)) &&
    !/^total (debit|credit|amount|deposit|withdraw|de )/.test(asPhrase(text))
  );
}
