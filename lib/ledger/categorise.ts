import type { Account } from '../store/records/account';
import type { Category, CategoryRecord, Rule } from '../store/records/category';
import { newRecord } from '../store/records/common';
import type { Transaction } from '../store/records/transaction';
import { builtInRules, categoryMeant, THANKS_FOR_PAYING } from './built-in-rules';
import { CARD_PAYMENT, TRADE, TRANSFER, UNCATEGORISED } from './categories';
import { mayBeRefund, REFUND, TO_A_PERSON } from './wording';
import { payeeWords } from './words';

type Row = Pick<Transaction, 'payee' | 'description' | 'amount' | 'trade' | 'original'>;
type Verdict = Pick<Transaction, 'categoryId' | 'categorisedBy'>;

/** A bank's category that says nothing of what the money was for. */
const VAGUE =
  /^(?:other|misc\w*|general|personal|uncategori[sz]ed|unknown|none|n a|payments?|credit|debit|deposit|withdrawal|purchase|sale|refund|return|pos|sonstiges?|split|\d*)(?: |$)/;
/** More kinds than this in one file, and the column was not one of categories. */
const MOST_NEW_CATEGORIES = 40;

export function ruleMatches({ match, pattern }: Pick<Rule, 'match' | 'pattern'>, row: Row): boolean {
  const sought = pattern.toLowerCase();
  if (match === 'text') return `${row.payee} ${row.description}`.toLowerCase().includes(sought);
  return row.payee.toLowerCase() === sought || row.original?.payee.toLowerCase() === sought;
}

/** The user's rules first, the newest of them winning; then the bank's own category; then the built-in rules. */
export class Categoriser {
  /** The bank's own categories that match none of ours, to be stored with the rows. */
  readonly created: CategoryRecord[] = [];
  /** By id, the created ones too. */
  readonly known: Map<string, Category>;
  private readonly bankNames = new Map<string, string | undefined>();
  private readonly payeeRules = new Map<string, Rule>();
  private readonly textRules: Rule[];
  private readonly builtIn = builtInRules();

  constructor(rules: Rule[], categories: Category[]) {
    this.known = new Map(categories.map((category) => [category.id, category]));
    const usable = rules
      .filter(({ categoryId }) => this.known.has(categoryId))
      .sort((a, b) => a.createdAt - b.createdAt);
    for (const rule of usable)
      if (rule.match === 'payee') this.payeeRules.set(rule.pattern.toLowerCase(), rule);
    this.textRules = usable.filter(({ match }) => match === 'text').reverse();
  }

  categorise(row: Row, account: Account, bankName?: string): Verdict {
    if (row.trade) return { categoryId: TRADE, categorisedBy: 'bank' };
    const byPayee = this.payeeRules.get(row.payee.toLowerCase());
    const byText = this.textRules.find((rule) => ruleMatches(rule, row));
    const rule = byText && (!byPayee || byText.createdAt > byPayee.createdAt) ? byText : byPayee;
    if (rule) return { categoryId: rule.categoryId, categorisedBy: 'rule' };
    const builtIn = this.builtIn(row, account.kind);
    // Some exports give a transfer's other account as its category.
    if (builtIn === TRANSFER && !categoryMeant(bankName ?? ''))
      return { categoryId: builtIn, categorisedBy: 'built-in' };
    const banks = this.fitting(row, account, bankName);
    // Banks file a card payment under transfers or bills, where it would vanish or be counted twice.
    const isCardPayment =
      builtIn === CARD_PAYMENT &&
      (account.kind !== 'card' || banks === TRANSFER || THANKS_FOR_PAYING.test(row.description));
    if (banks && !isCardPayment) return { categoryId: banks, categorisedBy: 'bank' };
    return builtIn ? { categoryId: builtIn, categorisedBy: 'built-in' } : { categoryId: null };
  }

  /** The bank's category, unless it would hide a payment, or make pay a refund or a bill negative income. */
  private fitting(row: Row, account: Account, bankName?: string): string | undefined {
    if (!bankName) return undefined;
    const isIncoming = row.amount > 0 && account.kind !== 'card';
    const saysRefund = REFUND.test(row.description);
    const id = this.fromBank(bankName, isIncoming && !saysRefund);
    if (!id) return undefined;
    const fits = {
      transfer: bankName.startsWith('[') || !TO_A_PERSON.test(row.description),
      income: row.amount >= 0 || saysRefund,
      spending: !isIncoming || id === CARD_PAYMENT || mayBeRefund(row, id),
    };
    return fits[this.known.get(id)?.kind ?? 'spending'] ? id : undefined;
  }

  fromBank(bankName: string | undefined, isIncoming: boolean): string | undefined {
    if (!bankName) return undefined;
    if (!this.bankNames.has(bankName)) this.bankNames.set(bankName, this.adopt(bankName.trim(), isIncoming));
    return this.bankNames.get(bankName);
  }

  /** The category of just this name, made if need be. */
  named(name: string | undefined, isIncoming: boolean): string | undefined {
    if (!name) return undefined;
    const key = `=${name}`;
    if (!this.bankNames.has(key)) this.bankNames.set(key, this.adopt(name, isIncoming, true));
    return this.bankNames.get(key);
  }

  private adopt(bankName: string, isIncoming: boolean, isExact = false): string | undefined {
    const words = payeeWords(bankName).join(' ');
    const same = [...this.known.values()].find(({ name }) => payeeWords(name).join(' ') === words);
    const meant = same?.id ?? (isExact ? undefined : categoryMeant(bankName));
    if (meant) return meant === UNCATEGORISED ? undefined : meant;
    const isUnwanted = VAGUE.test(words) || this.created.length >= MOST_NEW_CATEGORIES;
    if (bankName.length > 40 || (isUnwanted && !isExact)) return undefined;
    const id = `bank-${words.replaceAll(' ', '-')}`;
    if (this.known.has(id)) return id;
    const category: CategoryRecord = {
      ...newRecord(),
      id,
      name: bankName,
      kind: isIncoming ? 'income' : 'spending',
    };
    this.created.push(category);
    this.known.set(id, category);
    return id;
  }
}
