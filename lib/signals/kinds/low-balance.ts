import { formatMoney, toDecimal } from '../../finance/money';
import { balanceAt } from '../../ledger/balances';
import { InputError } from '../../store/input-error';
import { refTo } from '../../store/records/common';
import { amountField } from '../fields';
import { signalKind } from '../kind';
import { cashAccountField, watchedAccount } from '../options';

export const lowBalance = signalKind({
  id: 'low-balance',
  type: 'balance',
  title: 'Balance below a floor',
  announcement: 'The balance is below your floor.',
  fields: { account: cashAccountField, floor: amountField('Floor') },
  name: ({ account }) => `${account} balance`,
  rule: ({ account, floor }) => `${account} falls below ${floor}`,
  screen: { label: 'Accounts', place: 'money', section: 'accounts' },
  async measure({ account: id, floor }, { db, today }) {
    const account = await watchedAccount(db, id);
    const { currency } = account;
    if (currency !== floor.currency)
      throw new InputError(`The account is now in ${currency}. Set the floor again.`);
    const standing = await balanceAt(db, account, today);
    if (!standing)
      throw new InputError('This account has no balance yet. Enter one, or import a statement that has one.');
    const money = (amount: number): string => formatMoney(amount, currency);
    const refs = [refTo('accounts', id)];
    const text = `The balance is ${money(standing.amount)}, which is ${money(floor.amount - standing.amount)} below your floor.`;
    return {
      value: money(standing.amount),
      against: `floor ${money(floor.amount)}`,
      figure: {
        value: toDecimal(standing.amount, currency),
        level: toDecimal(floor.amount, currency),
        currency,
      },
      asOf: standing.asOf,
      matches: standing.amount < floor.amount ? [{ key: id, text, refs }] : [],
      refs,
    };
  },
});
