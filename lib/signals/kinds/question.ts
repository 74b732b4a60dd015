import { localDate } from '../../finance/dates';
import { InputError } from '../../store/input-error';
import { textField } from '../fields';
import { signalKind } from '../kind';

export const ASK_EVERY_MS = 24 * 60 * 60 * 1000;

const VERDICTS = { yes: 'Yes', no: 'Not yet', unknown: 'Unclear' };

/** lib/assistant/signals asks Claude before each check. This reads the answer. */
export const question = signalKind({
  id: 'question',
  type: 'question',
  title: 'Anything, in your own words',
  announcement: 'Claude found that this has happened.',
  fields: { condition: textField('Tell me when', 'The IRS announces next year’s 401(k) limit', 500) },
  name: ({ condition }) => condition,
  rule: ({ condition }) => `Claude finds this on the web: “${condition}”`,
  async measure({ condition }, { db, signalId }) {
    const asked = signalId ? await db.signalAnswers.get(signalId) : undefined;
    const { answer, problem } = asked?.condition === condition ? asked : { answer: null, problem: null };
    if (!answer) throw new InputError(problem ?? 'Claude has not been asked yet.');
    const { verdict, summary, pages, at } = answer;
    const unclear = verdict === 'unknown' ? 'Claude could not tell. It looks again tomorrow.' : undefined;
    return {
      value: VERDICTS[verdict],
      against: 'asked at most once a day',
      about: summary,
      pages,
      asOf: localDate(at),
      problem: problem ?? unclear,
      matches:
        verdict === 'yes'
          ? [{ key: condition, text: 'Claude found that this has happened.', about: summary, pages }]
          : [],
    };
  },
});
