import { crossRate, exchangeRates } from '../../market/feeds/frankfurter';
import { InputError } from '../../store/input-error';
import { levelField } from '../fields';
import { signalKind } from '../kind';
import { currencyField } from '../options';
import { directionField, readCrossing } from '../quoted';

export const exchangeRate = signalKind({
  id: 'exchange-rate',
  type: 'market',
  title: 'An exchange rate',
  announcement: 'The rate has crossed your level.',
  fields: {
    from: currencyField('The price of one', 'foreign'),
    to: currencyField('Measured in', 'own'),
    direction: directionField,
    level: levelField('Level'),
  },
  name: ({ from, to }) => `${from} to ${to}`,
  rule: ({ from, to, direction, level }) => `one ${from} ${direction} ${level} ${to}`,
  feed: () => exchangeRates(),
  async measure({ from, to, ...crossing }, moment) {
    if (from === to) throw new InputError('Choose two different currencies.');
    return readCrossing(moment, {
      ...crossing,
      subject: `One ${from}`,
      feed: exchangeRates(),
      pick: (quotes) => crossRate(quotes, from, to),
    });
  },
});
