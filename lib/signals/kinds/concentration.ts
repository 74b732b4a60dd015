import { formatPercent } from '../../finance/format-numbers';
import { formatMoney } from '../../finance/money';
import { InputError } from '../../store/input-error';
import { percentField } from '../fields';
import { INVESTMENTS_SCREEN, watchedPortfolio } from '../holdings';
import { signalKind } from '../kind';

export const concentration = signalKind({
  id: 'concentration',
  type: 'portfolio',
  title: 'Too much in one holding',
  announcement: 'One holding has become a large part of your investments.',
  fields: { percent: percentField('Share of your investments', 10, [1, 100]) },
  name: () => 'Concentration',
  rule: ({ percent }) => `one company or coin is ${percent} or more of your investments`,
  screen: INVESTMENTS_SCREEN,
  async measure({ percent: level }, moment) {
    const [{ concentration, holdings, currency }, data] = await watchedPortfolio(moment);
    if (holdings.length === 0)
      throw new InputError('No holdings are listed yet. Add or import them under Money.');
    const singles = concentration.filter(({ isSingle }) => isSingle);
    const [largest] = singles;
    if (!largest) return { ...data, value: 'None', against: 'you hold only funds and cash', matches: [] };
    return {
      ...data,
      value: formatPercent(largest.share),
      against: `alert at ${formatPercent(level)}`,
      about: largest.name,
      gauge: { value: largest.share / level, level: 1 },
      figure: { value: largest.share.toFixed(1), level: String(level), currency: null },
      matches: singles
        .filter(({ share }) => Number(share.toFixed(6)) >= level)
        .map(({ key, name, share, value }) => ({
          key,
          about: name,
          text: `It is ${formatPercent(share)} of your investments, at ${formatMoney(value, currency)}.`,
          refs: data.refs,
        })),
    };
  },
  starters: async ({ db }) => ((await db.holdings.count()) > 0 ? [{}] : []),
});
