import type { Minor } from '../../finance/money';
import type { StatementAccount } from '../../statements/statement';
import type { Account, Holdings } from '../../store/records/account';
import type { ImportPart } from '../../store/records/import';
import type { Transaction } from '../../store/records/transaction';
import type { AccountInput } from '../accounts';
import { CARD_PAYMENT } from '../categories';
import { suggestAccount } from './choose-account';
import type { Fate, Plan, PlannedPart } from './plan';

export interface PreviewRow
  extends Pick<Transaction, 'date' | 'amount' | 'description' | 'payee' | 'categoryId'> {
  /** Its place in the file's account. */
  at: number;
  fate: Fate;
  pending: boolean;
  isTransfer: boolean;
}

/** One account of a file, small enough for the panel however long the file is. */
export interface PartPreview extends Omit<ImportPart, 'check'>, Pick<StatementAccount, 'check'> {
  account: Account;
  isNewAccount: boolean;
  /** What a new account for it would be. */
  suggested: AccountInput;
  isCurrencyStated: boolean;
  counts: Record<Fate, number>;
  lookalikes: { count: number; examples: PlannedPart['lookalikes'] };
  moneyIn: Minor;
  moneyOut: Minor;
  shown: PreviewRow[];
  holdings: Holdings | null;
}

const MOST_SHOWN_OF_A_FATE = 200;

export function summarise({ space }: Plan, part: PlannedPart): PartPreview {
  const { given, account, isNewAccount, record, incoming, fates, rowIds, holdings } = part;
  const counts = { new: 0, posted: 0, known: 0, deleted: 0 };
  const shown: PreviewRow[] = [];
  let [moneyIn, moneyOut] = [0, 0];
  for (const [
    at,
    {
      given: { date },
      description,
      pending,
      amount,
    },
  ] of incoming.entries()) {
    const fate = fates[at] ?? 'new';
    if (!pending && amount > 0) moneyIn += amount;
    else if (!pending) moneyOut -= amount;
    if (++counts[fate] > MOST_SHOWN_OF_A_FATE) continue;
    const { payee = description, categoryId = null, transferId } = space.rows.get(rowIds[at] ?? '') ?? {};
    shown.push({
      at,
      fate,
      date,
      amount,
      description,
      payee,
      categoryId,
      pending,
      isTransfer: transferId !== undefined || (categoryId === CARD_PAYMENT && amount > 0),
    });
  }
  return {
    ...record,
    check: part.check,
    account,
    isNewAccount,
    suggested: suggestAccount(space, given, account.currency),
    isCurrencyStated: given.currency !== null,
    counts,
    lookalikes: { count: part.lookalikes.length, examples: part.lookalikes.slice(0, 3) },
    moneyIn,
    moneyOut,
    shown,
    holdings,
  };
}
