import { putReply } from '../chats/replies';
import { newChat } from '../chats/send';
import type { CalendarDate } from '../finance/dates';
import { keyFigures } from '../reviews/key-figures';
import { transcriptId } from '../reviews/report';
import { planReview } from '../reviews/reviews';
import { AGENTS, agentsOf } from '../reviews/tasks';
import type { Database } from '../store/database';
import { BY_USER } from '../store/records/activity';
import { chatOptionsSchema, chatWindowSchema } from '../store/records/chat';
import type { Analyst, Conclusion, ReviewEvent } from '../store/records/review';
import { onDebts, onInvestments, onSpending, type Passage } from './passages';

const CONCLUSION: Conclusion = {
  summary:
    'The household spends less than it earns and saves steadily. Its weak spot is protection: the life cover is thin and names no beneficiary.',
  steps: [
    {
      title: 'Name a beneficiary',
      detail: 'The life cover has none on file. It takes a few minutes.',
      when: 'This week',
    },
    { title: 'Make a will', detail: 'It is where you name a guardian for your child.', when: 'This month' },
    {
      title: 'Get quotes for your own term cover',
      detail: 'The cover through work ends with the job.',
      when: 'This month',
    },
    {
      title: 'Finish the emergency fund',
      detail: 'Keep the monthly transfer running until it is full.',
      when: 'Within a year',
    },
    {
      title: 'Then overpay the car loan',
      detail: 'It has the highest rate of your loans.',
      when: 'After that',
    },
  ],
  ranking: [],
  synergies: [],
  conflicts: [
    {
      title: 'Savings or the car loan',
      detail: 'The loan costs more than savings earn, but with one income the reserve comes first.',
    },
  ],
  missing: ['A recent payslip, to check withholding.'],
  sinceLast: '',
};

async function addChat(
  db: Database,
  title: string,
  question: string,
  { rounds, text }: Passage,
): Promise<string> {
  const chat = newChat(`Example: ${title}`, chatOptionsSchema.parse({}));
  await db.chats.add({ ...chat, titledBy: 'user', nextSeq: 2, holdsOutsideText: true });
  const base = { chatId: chat.id, timestamp: chat.createdAt, content: question, refs: [] };
  await db.messages.add({
    ...base,
    id: crypto.randomUUID(),
    seq: 0,
    role: 'user',
    attachments: [],
    sent: [{ type: 'text', text: question }],
  });
  await putReply(db, {
    ...base,
    id: crypto.randomUUID(),
    seq: 1,
    role: 'assistant',
    example: true,
    status: 'done',
    specialist: 'budget',
    model: null,
    rounds: [...rounds, { blocks: [{ type: 'text', text }], results: [], epoch: 0 }],
    unfinished: '',
    problem: null,
  });
  return chat.id;
}

async function addReview(db: Database, passages: Record<Analyst, Passage>): Promise<void> {
  const task = 'financial_health_check';
  const review = await planReview(db, BY_USER, { task });
  const { id: reviewId, createdAt: at } = review;
  const agents = agentsOf(task);
  const events = agents.flatMap((agentName): ReviewEvent[] => [
    {
      type: 'agent:started',
      at,
      task_id: reviewId,
      agentName,
      description: AGENTS[agentName].description,
      total: agents.length,
    },
    { type: 'agent:completed', at, taskId: reviewId, agentName, durationMs: 0 },
  ]);
  events.push({ type: 'agent:result', at, task, summary: CONCLUSION.summary, diffs: [], changeCount: 0 });
  await db.reviews.add({
    ...review,
    example: true,
    events,
    endedAt: at,
    snapshotsAt: [at],
    figures: await keyFigures(db),
    conclusion: CONCLUSION,
  });
  for (const analyst of agents.filter((agent) => agent !== 'orchestrator')) {
    const { rounds, text: report } = passages[analyst];
    const refs = rounds.flatMap(({ results }) => results.flatMap((result) => result.refs));
    const window = chatWindowSchema.parse({});
    await db.transcripts.add({
      id: transcriptId(reviewId, analyst),
      reviewId,
      analyst,
      context: [],
      rounds,
      window,
      doing: null,
      report,
      refs,
    });
  }
}

/** Returns the chat to open first. */
export async function addExamples(db: Database, today: CalendarDate): Promise<string> {
  const budget = await onSpending(db, today);
  await addReview(db, {
    budget,
    portfolio: await onInvestments(db, today),
    tax: {
      rounds: [],
      text: 'Nothing here points to a surprise at tax time, but there is no payslip to check withholding against.\n\nAsk whether your employer offers a dependent care account, which would pay part of daycare before tax.',
    },
    estate: {
      rounds: [],
      text: 'A child depends on one income, and the only life cover is through work, with no beneficiary on file.\n\nThere is no record of a will. That is where a guardian is named, so it comes before anything clever.',
    },
  });
  await addChat(db, 'which debt first', 'Which debt should I pay off first?', await onDebts(db, today));
  return addChat(db, 'last month’s spending', 'Where did my spending go last month?', budget);
}
