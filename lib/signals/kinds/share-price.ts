import { sharePrice as priceFeed, tickerSchema } from '../../market/feeds/yahoo';
import { levelField, textField } from '../fields';
import { signalKind } from '../kind';
import { directionField, readCrossing } from '../quoted';

export const sharePrice = signalKind({
  id: 'share-price',
  type: 'market',
  title: 'A share price',
  announcement: 'The price has crossed your level.',
  fields: {
    ticker: { ...textField('Ticker', 'VTI', 16), schema: tickerSchema },
    direction: directionField,
    level: levelField('Price, in the currency it trades in'),
  },
  name: ({ ticker }) => `${ticker} price`,
  rule: ({ ticker, direction, level }) => `${ticker} ${direction} ${level}`,
  feed: ({ ticker }) => priceFeed(ticker),
  measure: ({ ticker, ...crossing }, moment) =>
    readCrossing(moment, {
      ...crossing,
      subject: ticker,
      feed: priceFeed(ticker),
      pick: ({ price }) => price,
    }),
});
