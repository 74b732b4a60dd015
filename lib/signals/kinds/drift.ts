import { formatPercent } from '../../finance/format-numbers';
import { plural } from '../../finance/wording';
import { CLASS_NAMES } from '../../investments/classes';
import { InputError } from '../../store/input-error';
import { countField } from '../fields';
import { INVESTMENTS_SCREEN, watchedPortfolio } from '../holdings';
import { signalKind } from '../kind';

export const drift = signalKind({
  id: 'drift',
  type: 'portfolio',
  title: 'Drift from your target mix',
  announcement: 'Your investments have drifted from your target mix.',
  fields: { points: countField('Percentage points off target', 'point', 5, [1, 50]) },
  name: () => 'Drift from target',
  rule: ({ points }) => `an asset class is ${points} or more off your target mix`,
  screen: INVESTMENTS_SCREEN,
  async measure({ points }, moment) {
    const [{ allocation, unclassified }, data] = await watchedPortfolio(moment);
    const slices = allocation
      .flatMap(({ drift, ...slice }) =>
        drift === null ? [] : [{ ...slice, off: Number(Math.abs(drift).toFixed(6)), isOver: drift > 0 }],
      )
      .sort((a, b) => b.off - a.off);
    const [widest] = slices;
    if (!widest) throw new InputError('Set a target mix first, under Money.');
    return {
      ...data,
      value: plural(Number(widest.off.toFixed(1)), 'point'),
      against: `alert at ${plural(points, 'point')} off`,
      about: CLASS_NAMES[widest.assetClass],
      gauge: { value: widest.off / points, level: 1 },
      figure: { value: widest.off.toFixed(1), level: String(points), currency: null },
      caution:
        data.caution ?? (unclassified > 0 ? 'Holdings that have no asset class are left out.' : undefined),
      matches: slices
        .filter(({ off }) => off >= points)
        .map(({ assetClass, share, target, isOver }) => ({
          key: `${assetClass} ${isOver ? 'over' : 'under'}`,
          text: `${CLASS_NAMES[assetClass]}: ${formatPercent(share)} of your mix, against a target of ${formatPercent(target ?? 0)}.`,
          refs: data.refs,
        })),
    };
  },
  starters: async ({ db }) => ((await db.targets.count()) > 0 ? [{}] : []),
});
