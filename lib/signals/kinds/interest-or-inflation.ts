import { formatPercent } from '../../finance/format-numbers';
import { INDICATORS, type Indicator } from '../../market/indicators';
import { fixedChoice, levelField } from '../fields';
import { signalKind } from '../kind';
import { directionField, readCrossing } from '../quoted';

const NAMES = Object.fromEntries(Object.entries(INDICATORS).map(([id, { name }]) => [id, name]));
// The field admits only these ids.
const indicatorOf = (id: string): Indicator => INDICATORS[id] as Indicator;

export const interestOrInflation = signalKind({
  id: 'interest-or-inflation',
  type: 'market',
  title: 'An interest rate or inflation',
  announcement: 'The figure has crossed your level.',
  fields: {
    figure: fixedChoice('Figure', NAMES),
    direction: directionField,
    level: { ...levelField('Level, in %', { positive: false }), show: formatPercent },
  },
  name: ({ figure }) => figure,
  rule: ({ figure, direction, level }) =>
    `${/inflation/.test(figure) ? '' : 'the '}${figure} ${direction} ${level}`,
  feed: ({ figure }) => indicatorOf(figure).feed(),
  measure({ figure, ...crossing }, moment) {
    const { name, feed, quote, monthly } = indicatorOf(figure);
    return readCrossing(moment, {
      ...crossing,
      subject: name,
      feed: feed(),
      pick: (quotes) => quotes[quote],
      monthly,
    });
  },
});
