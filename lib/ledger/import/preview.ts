import { isLocked } from '../../documents/extraction';
import { hashOf } from '../../library/documents';
import {
  type ColumnRole,
  columnRoleSchema,
  type Question,
  type Reading,
  type Statement,
} from '../../statements/statement';
import { shortHash } from '../../statements/text';
import type { Database } from '../../store/database';
import type { Layout } from '../../store/records/import';
import { twinOf } from './choose-account';
import type { ImportOptions } from './commit';
import { HeldImport } from './held-import';
import type { PageBalance } from './page-balances';
import { type Plan, planImport } from './plan';
import { balancesOn, type Opened, openSource } from './read-source';
import { roundingWarning } from './rounding';
import type { Source } from './source';
import { type PartPreview, summarise } from './summary';
import { layoutsFor } from './workspace';

type NotStatement = Exclude<Reading, Statement>;

/** What the user has decided so far. Null columns are the reader's own, whatever was remembered. */
export interface Decisions extends Pick<ImportOptions, 'answers' | 'choices'> {
  columns?: ColumnRole[] | null;
}

export interface StatementPreview extends Pick<Statement, 'outcome' | 'warnings' | 'skipped' | 'table'> {
  /** Tells it from every other preview. */
  id: string;
  parts: PartPreview[];
  questions: Array<Question & { remembered: boolean }>;
  skippedCount: number;
  hasOwnColumns: boolean;
  /** This very file was imported before, and would change nothing. */
  isRepeat: boolean;
  categoryNames: Record<string, string>;
}

export type Preview = (StatementPreview | NotStatement | { outcome: 'locked'; message: string }) & {
  tables: string[];
  balances: PageBalance[];
};

/** What the panel is sent, and what stays behind for the click. */
export interface Offer<Shown = Preview> {
  preview: Shown;
  held?: HeldImport;
}

const MOST_SKIPPED_SHOWN = 500;
/** True of one file, and not of the next. */
const NEVER_REMEMBERED = 'year';

interface Attempt {
  reading: Reading;
  questions: StatementPreview['questions'];
  columns?: ColumnRole[];
}

async function readWith(
  { read }: Opened,
  first: Reading,
  decisions: Decisions,
  layout?: Layout,
): Promise<Attempt> {
  const columns =
    decisions.columns === undefined
      ? layout?.columns?.map((role) => columnRoleSchema.parse(role))
      : (decisions.columns ?? undefined);
  const asked = (reading: Reading): Question[] => (reading.outcome === 'statement' ? reading.questions : []);
  const answers = { ...layout?.answers, ...decisions.answers };
  const unanswered = columns ? await read({ columns }) : first;
  const answerTo = ({ id, options, chosen }: Question): string =>
    options.find(({ value }) => value === answers[id])?.value ?? chosen;
  const reading = asked(unanswered).every((one) => answerTo(one) === one.chosen)
    ? unanswered
    : await read({ columns, answers });
  const all = new Map([...asked(reading), ...asked(unanswered)].map((one) => [one.id, one]));
  const questions = [...all.values()].map((one) => ({
    ...one,
    chosen: answerTo(one),
    remembered: layout?.answers[one.id] !== undefined,
  }));
  return { reading, questions, columns };
}

function fingerprintOf(reading: Reading): string {
  if (reading.outcome === 'statement') return reading.fingerprint;
  return `unknown-${shortHash(reading.table?.columns.map(({ header }) => header).join('|') ?? '')}`;
}

function twinWarnings({ space, parts }: Plan, layout: string): string[] {
  return parts.flatMap(({ given, account, isNewAccount }) => {
    const twin = isNewAccount && twinOf(space, given, layout, account);
    if (!twin || parts.some((part) => part.account.id === twin.id)) return [];
    const remedy =
      twin.currency === account.currency
        ? 'If it is the same account, choose it here.'
        : `That account is in ${twin.currency}. If it should be in ${account.currency}, undo its import first.`;
    return [`${twin.name} seems to hold some of these rows already, so they would count twice. ${remedy}`];
  });
}

function describe(
  db: Database,
  source: Source & { hash: string },
  statement: Statement,
  plan: Plan,
  attempt: Attempt,
  decisions: Decisions,
): Offer<StatementPreview> {
  const { questions, columns } = attempt;
  const { hash } = source;
  const { imports, categoriser } = plan.space;
  const parts = plan.parts.map((part) => summarise(plan, part));
  const earlier = imports.filter((record) => record.hash === hash).flatMap((record) => record.parts);
  const changesNothing = ({ accountId, rows, counts }: PartPreview): boolean =>
    counts.new + counts.posted === 0 &&
    earlier.some((part) => part.accountId === accountId && part.rows === rows);
  const answers = Object.fromEntries(
    questions.filter(({ id }) => id !== NEVER_REMEMBERED).map(({ id, chosen }) => [id, chosen]),
  );
  const held = new HeldImport(db, statement, plan, {
    name: source.name,
    hash,
    transcribed: source.transcript !== undefined,
    choices: decisions.choices,
    answers,
    columns,
  });
  const preview: StatementPreview = {
    outcome: 'statement',
    id: plan.importId,
    parts,
    questions,
    warnings: [
      ...statement.warnings,
      ...plan.parts.flatMap(roundingWarning),
      ...twinWarnings(plan, statement.fingerprint),
    ],
    skipped: statement.skipped.slice(0, MOST_SKIPPED_SHOWN),
    skippedCount: statement.skipped.length,
    table: source.transcript ? null : statement.table,
    hasOwnColumns: columns !== undefined,
    isRepeat: parts.every(changesNothing),
    categoryNames: Object.fromEntries([...categoriser.known].map(([id, { name }]) => [id, name])),
  };
  return { preview, held };
}

async function previewOpened(
  db: Database,
  source: Source,
  opened: Opened,
  decisions: Decisions,
): Promise<Offer<StatementPreview | NotStatement>> {
  const [hash, first] = await Promise.all([hashOf(source.content), opened.read({})]);
  const fingerprint = fingerprintOf(first);
  const layouts = await layoutsFor(db, fingerprint);
  const tryWith = async (
    layout: Layout | undefined,
    isLast: boolean,
  ): Promise<Offer<StatementPreview | NotStatement>> => {
    const attempt = await readWith(opened, first, decisions, layout);
    if (attempt.reading.outcome !== 'statement') return { preview: attempt.reading };
    const statement = { ...attempt.reading, fingerprint };
    const plan = await planImport(db, statement, decisions.choices);
    const own = layouts.find(({ accountId }) => accountId === plan.parts[0]?.account.id);
    // The account is known only once the file is read, and its own answers may differ from the layout's last.
    if (
      !isLast &&
      own !== layout &&
      attempt.questions.length + (attempt.columns ?? own?.columns ?? []).length > 0
    )
      return tryWith(own ?? (layout && { ...layout, answers: {} }), true);
    return describe(db, { ...source, hash }, statement, plan, attempt, decisions);
  };
  return tryWith(layouts[0], false);
}

/** What importing would do, with the answers remembered for this layout and account. It writes nothing. */
export async function previewImport(db: Database, source: Source, decisions: Decisions = {}): Promise<Offer> {
  try {
    const opened = await openSource(source);
    const { preview, held } = await previewOpened(db, source, opened, decisions);
    return { preview: { ...preview, tables: opened.tables, balances: await balancesOn(source) }, held };
  } catch (error) {
    if (isLocked(error))
      return { preview: { outcome: 'locked', message: error.message, tables: [], balances: [] } };
    throw error;
  }
}
