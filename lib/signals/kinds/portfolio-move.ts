import { addDays } from '../../finance/dates';
import { formatPercent } from '../../finance/format-numbers';
import { formatMoney } from '../../finance/money';
import { plural } from '../../finance/wording';
import { readPriceBook, worthHistory } from '../../investments/valuation';
import { openConverter } from '../../rates/converter';
import { InputError } from '../../store/input-error';
import { countField, percentField } from '../fields';
import { INVESTMENTS_SCREEN, watchedPortfolio } from '../holdings';
import { signalKind } from '../kind';
import { shortDate } from '../wording';

export const portfolioMove = signalKind({
  id: 'portfolio-move',
  type: 'portfolio',
  title: 'A move in value',
  announcement: 'The value of your investments has moved.',
  fields: {
    percent: percentField('Up or down by', 5, [1, 100]),
    days: countField('Within, in days', 'day', 30, [1, 90]),
  },
  name: () => 'Portfolio value',
  rule: ({ percent, days }) => `your investments move by ${percent} within ${days}`,
  screen: INVESTMENTS_SCREEN,
  async measure({ percent: level, days }, moment) {
    const { db, today } = moment;
    const [{ accounts, currency }, data] = await watchedPortfolio(moment);
    const [book, converter] = [await readPriceBook(db), await openConverter(db, currency)];
    const since = addDays(today, -days);
    let before = 0;
    let now = 0;
    for (const { account } of accounts) {
      const dates = [since, today];
      const [then, latest] = (await worthHistory(db, account, dates, book)).map(
        (worth, at) =>
          worth &&
          converter.convert({ amount: worth.amount, currency: account.currency }, dates[at] ?? today),
      );
      // An account that was added since is no gain.
      if (typeof then !== 'number' || typeof latest !== 'number') continue;
      before += then;
      now += latest;
    }
    if (before <= 0) throw new InputError(`No value is known from ${plural(days, 'day')} ago yet.`);
    const move = (now - before) / before;
    const size = formatPercent(Math.abs(move) * 100);
    const way = move < 0 ? 'down' : 'up';
    const text = `They are ${way} ${size} since ${shortDate(since)}, from ${formatMoney(before, currency)} to ${formatMoney(now, currency)}. That counts money paid in or out.`;
    return {
      ...data,
      value: move === 0 ? size : `${move < 0 ? '−' : '+'}${size}`,
      against: `in ${plural(days, 'day')} · alert at ±${formatPercent(level)}`,
      gauge: { value: (Math.abs(move) * 100) / level, level: 1 },
      matches: Math.abs(now - before) * 100 >= before * level ? [{ key: way, text, refs: data.refs }] : [],
    };
  },
});
