import { formatDate, localDate } from '../finance/dates';
import { formatMoney } from '../finance/money';
import type { Database } from '../store/database';
import type { Analyst, Conclusion, KeyFigure, Review, Transcript } from '../store/records/review';
import { agentsThatAre } from './progress';
import { AGENTS, TASKS } from './tasks';

export interface AnalystReport {
  analyst: Analyst;
  text: string;
}

const FIGURE_NAMES: Record<KeyFigure['key'], string> = {
  'net-worth': 'Net worth',
  debts: 'Debts',
  income: 'Income',
  spending: 'Spending',
};

export const SECTION_NAMES = {
  steps: 'Your next steps',
  ranking: 'Your goals, in order',
  synergies: 'Where they help each other',
  conflicts: 'Trade-offs',
  sinceLast: 'Since the last review',
  missing: 'What was missing',
} satisfies Record<Exclude<keyof Conclusion, 'summary'>, string>;

export const DISCLAIMER = 'Written by Claude from your records in NeoCash. It is not licensed advice.';
export const EXAMPLE_NOTE = 'An example, written for the sample household. Claude did not write it.';

export function transcriptId(reviewId: string, analyst: Analyst): string {
  return `${reviewId}/${analyst}`;
}

/** Those that have begun, in the task's order. */
export async function readTranscripts(db: Database, { id, task }: Review): Promise<Transcript[]> {
  const found = await db.transcripts.bulkGet(
    TASKS[task].analysts.map((analyst) => transcriptId(id, analyst)),
  );
  return found.filter((transcript) => transcript !== undefined);
}

export async function readReports(db: Database, review: Review): Promise<AnalystReport[]> {
  const transcripts = await readTranscripts(db, review);
  return transcripts.flatMap(({ analyst, report }) => (report ? { analyst, text: report } : []));
}

/** A report opens with its verdict. A heading put above that is dropped. */
export function leadOf(text: string): { lead: string; rest: string } {
  const body = text.replace(/^(#+ .*\n+)+(?=\S)/, '');
  const end = body.search(/\n\s*\n|\n#+ |$/);
  return { lead: body.slice(0, end).trim(), rest: body.slice(end).trim() };
}

/** The same figure of the last review, where the two can be compared. */
export function earlierFigure({ key, currency }: KeyFigure, previous?: Review): KeyFigure | undefined {
  return previous?.figures.find((one) => one.key === key && one.currency === currency);
}

export function dateOf(review: Review): string {
  return formatDate(localDate(review.createdAt));
}

export function figureName({ key, month }: KeyFigure): string {
  return month ? `${FIGURE_NAMES[key]}, ${formatDate(`${month}-01`, { month: 'short' })}` : FIGURE_NAMES[key];
}

export function figureLines(review: Review, previous?: Review): string[] {
  const show = (figure: KeyFigure): string =>
    `${figureName(figure)}: ${formatMoney(figure.amount, figure.currency)} (accounts: ${figure.accounts}${figure.isPartial ? ', incomplete' : ''})`;
  return review.figures.map((figure) => {
    const earlier = earlierFigure(figure, previous);
    return earlier && previous
      ? `${show(figure)}. On ${dateOf(previous)} it was ${show(earlier)}`
      : show(figure);
  });
}

/** The key figures that an amount may be traced to. */
export function figureFacts(review: Review, previous?: Review): string {
  const firm = (one: Review): Review => ({ ...one, figures: one.figures.filter(({ guessed }) => !guessed) });
  return figureLines(firm(review), previous && firm(previous)).join('\n');
}

export function incompleteNote(review: Review): string {
  const unfinished = agentsThatAre(review, 'failed', 'cancelled').map((agent) => AGENTS[agent].name);
  return unfinished.length > 0 ? `This report is incomplete. Did not finish: ${unfinished.join(', ')}.` : '';
}

function conclusionParts(conclusion: Conclusion): string[] {
  const point = ({ title, detail }: Conclusion['ranking'][number]): string => `**${title}** ${detail}`;
  const numbered = (lines: string[]): string => lines.map((line, at) => `${at + 1}. ${line}`).join('\n');
  const bulleted = (lines: string[]): string => lines.map((line) => `- ${line}`).join('\n');
  const bodies: Record<keyof typeof SECTION_NAMES, string> = {
    steps: numbered(conclusion.steps.map((step) => `${point(step)}${step.when && ` *${step.when}*`}`)),
    ranking: numbered(conclusion.ranking.map(point)),
    synergies: bulleted(conclusion.synergies.map(point)),
    conflicts: bulleted(conclusion.conflicts.map(point)),
    sinceLast: conclusion.sinceLast,
    missing: bulleted(conclusion.missing),
  };
  const sections = (Object.keys(bodies) as Array<keyof typeof bodies>).filter((key) => bodies[key]);
  return sections.flatMap((key) => [`## ${SECTION_NAMES[key]}`, bodies[key]]);
}

/** Holds no other review's figures unless `previous` is given, and no diff. */
export async function reportAsMarkdown(db: Database, review: Review, previous?: Review): Promise<string> {
  const { task, conclusion, example } = review;
  const parts = [
    `# ${TASKS[task].name}`,
    `${dateOf(review)}. ${example ? EXAMPLE_NOTE : DISCLAIMER}`,
    incompleteNote(review),
    conclusion?.summary ?? '',
    figureLines(review, previous)
      .map((line) => `- ${line}`)
      .join('\n'),
    ...(conclusion ? conclusionParts(conclusion) : []),
    ...(await readReports(db, review)).flatMap(({ analyst, text }) => [
      `## ${AGENTS[analyst].name}`,
      text.replace(/^#{1,2} /gm, '### '),
    ]),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
