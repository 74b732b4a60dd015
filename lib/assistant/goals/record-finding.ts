import * as z from 'zod';
import { planEdit } from '../../goals/edit';
import { takesFindings } from '../../goals/scans';
import { saysTheSame } from '../../goals/similar';
import { newPart, readGoal, sourceOf } from '../../goals/state';
import { refTo } from '../../store/records/common';
import { write } from '../../store/write';
import { writeTool } from '../tools/tool';
import { detectedSchema } from './detected';

const NOTHING_NEW = { label: 'Nothing new', text: 'Nothing changed.' };

/** A tool only so that findings pass the approval rule like any other write. It is not offered to the model. */
export const recordFinding = writeTool({
  name: 'record_finding',
  description: 'Add a finding to a goal, with what follows from it.',
  input: detectedSchema.extend({ isEarlier: z.boolean() }),
  label: 'Updating a goal',
  async plan(input, { db, origin }) {
    const source = sourceOf(origin);
    if (!source) return NOTHING_NEW;
    const { messageId } = source;
    const { summary, extractedValues, actionItems, insights } = input;
    const state = await readGoal(db, input.goalId);
    const { goal, findings } = state;
    const message = await db.messages.get(messageId);
    if (!message || !takesFindings(goal) || findings.some((one) => one.source.messageId === messageId))
      return NOTHING_NEW;
    const plan = await planEdit(db, origin, state, {
      values: extractedValues.map((value) => ({
        ...value,
        asOf: input.isEarlier ? message.timestamp : undefined,
      })),
      newItems: [
        ...actionItems.map((item) => ({ ...item, kind: 'action' as const })),
        ...insights.map((item) => ({ ...item, kind: 'insight' as const })),
      ],
    });
    const changes = plan.steps.map((step) => step.summary);
    if (changes.length === 0 && findings.some((finding) => saysTheSame(finding.summary, summary)))
      return NOTHING_NEW;
    const claims = [
      summary,
      ...extractedValues.map(({ value }) => value),
      ...[...actionItems, ...insights].map(({ text }) => text),
    ];
    const refs = [refTo('goals', goal.id)];
    const told = [summary.replace(/\.$/, ''), ...changes].join('. ');
    return {
      summary: `Add to “${goal.title}”: ${told}`,
      refs,
      destructive: plan.steps.some((step) => step.replacesUsers),
      support: { quote: input.quote, claim: claims.join(' ; ') },
      async apply(quote) {
        const finding = {
          ...newPart(goal.id, origin),
          source,
          summary,
          quote,
          changes: plan.brief(),
          saidAt: message.timestamp,
          seen: false,
        };
        await write(db, origin, 'Noted for a goal', async (change) => {
          change.subject = `${goal.title}. ${summary}`;
          await change.add('findings', finding);
          await plan.apply(change);
        });
        return { label: 'Updated a goal', text: 'Recorded.', refs: [refTo('findings', finding.id)] };
      },
    };
  },
});
