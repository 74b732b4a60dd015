import { COINS, coinPrices } from '../../market/feeds/coingecko';
import { fixedChoice, levelField } from '../fields';
import { signalKind } from '../kind';
import { currencyField } from '../options';
import { directionField, readCrossing } from '../quoted';

export const cryptoPrice = signalKind({
  id: 'crypto-price',
  type: 'market',
  title: 'A crypto price',
  announcement: 'The price has crossed your level.',
  fields: {
    coin: fixedChoice('Coin', COINS),
    to: currencyField('Priced in', 'own'),
    direction: directionField,
    level: levelField('Price'),
  },
  name: ({ coin }) => `${coin} price`,
  rule: ({ coin, to, direction, level }) => `${coin} ${direction} ${level} ${to}`,
  feed: ({ to }) => coinPrices(to),
  measure: ({ coin, to, ...crossing }, moment) =>
    readCrossing(moment, {
      ...crossing,
      subject: COINS[coin] ?? coin,
      feed: coinPrices(to),
      pick: (quotes) => quotes[coin],
    }),
});
