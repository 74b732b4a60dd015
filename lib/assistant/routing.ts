import * as z from 'zod';
import type { Claude } from '../claude/client';
import { problemOf } from '../claude/errors';
import { askStructured } from '../claude/structured';
import { type Specialist, specialistSchema } from '../store/records/chat';
import type { GoalCategory } from '../store/records/goal';
import type { CallPurpose } from '../usage/spending';
import { tagged } from './prompts/markup';
import { ROUTING_PROMPT } from './prompts/small-calls';

const BY_GOAL: Record<GoalCategory, Specialist> = {
  tax: 'tax',
  investing: 'portfolio',
  retirement: 'portfolio',
  budgeting: 'budget',
  debt: 'budget',
  estate: 'estate',
  'life-events': 'estate',
  business: 'generalist',
};

const anyOf = (words: string): RegExp =>
  new RegExp(
    `\\b(?:${words
      .trim()
      .split(/\s*,\s*/)
      .join('|')})(?!\\w)`,
    'gi',
  );

/** A subject names the field outright and counts double; a hint only leans towards it. */
const KEYWORDS: Array<{ specialist: Specialist; subjects: RegExp; hints: RegExp }> = [
  {
    specialist: 'tax',
    subjects:
      anyOf(`(?<!(?:estate|inheritance|after|before|pre)[ -])tax(?:es|ed|ation)?, irs, hmrc, w-?[24], 1099, 1040,
      deductions?, deduct, withholdings?, capital gains?, roth conversions?, filing status`),
    hints: anyOf('taxable, itemi[sz]e, brackets?, write.offs?, hsa, audit'),
  },
  {
    specialist: 'portfolio',
    subjects:
      anyOf(`invest(?:ing|ments?|ed)?, portfolios?, rebalanc\\w+, asset allocation, index funds?, etfs?,
      retire(?:ment|d)?, retiring, diversif\\w+, mutual funds?`),
    hints:
      anyOf(`stocks?, shares, bonds?, dividends?, brokerage, holdings?, 401\\(?k\\)?, ira, roth, pensions?, crypto,
      bitcoin, expense ratios?, allocation`),
  },
  {
    specialist: 'budget',
    subjects:
      anyOf(`budget(?:s|ing)?, (?:over)?spend(?:ing)?, spent, debts?, emergency fund, cash flow, subscriptions?,
      pay(?:ing)? (?:off|down)`),
    hints:
      anyOf(`expenses, bills?, groceries, rent, credit cards?, loans?, mortgage, overdraft, transactions?, statements?,
      charges?, dining, refinanc\\w+, balance`),
  },
  {
    specialist: 'estate',
    subjects:
      anyOf(`(?<!real )estate, (?:a|my|our|his|her|their|living) will, wills, inherit(?:ance|ed)?, beneficiar(?:y|ies),
      probate, (?:a|my|our|living|revocable|irrevocable|family) trust, powers? of attorney, life insurance, executor`),
    hints: anyOf('heirs?, guardians?, divorce, getting married, wedding, baby, passed away, funeral, prenup'),
  },
  {
    specialist: 'generalist',
    subjects: anyOf('net worth, financial (?:health|plan|picture|check.?up), (?:my|a|small|side) business'),
    hints: anyOf('freelanc\\w+, llc'),
  },
];

const FOLLOW_UP =
  /^(and|but|so|also|then|ok|okay|yes|no|thanks?|why|what about|how about|what if)\b|\b(that|this|it|those|these|them|instead|above|again|more|else)\b/i;
const SHORT_MESSAGE_WORDS = 12;
const ASK_TIMEOUT_MS = 1500;

export interface RoutingFacts {
  text: string;
  pinned: Specialist | null;
  goalCategory: GoalCategory | null;
  current: Specialist | null;
}

/** Null when only a model could tell. */
export function routeByRule({ text, pinned, goalCategory, current }: RoutingFacts): Specialist | null {
  if (pinned) return pinned;
  if (goalCategory) return BY_GOAL[goalCategory];
  const count = (words: RegExp): number => new Set(text.toLowerCase().match(words)).size;
  const scores = KEYWORDS.map(({ specialist, subjects, hints }) => ({
    specialist,
    // Capped, so that the things a tax question is about ("tax on my shares and dividends") do not outvote it.
    score: 2 * count(subjects) + Math.min(count(hints), 1),
  }));
  const best = Math.max(...scores.map(({ score }) => score));
  const leaders = scores
    .filter(({ score }) => score === best && score > 0)
    .map(({ specialist }) => specialist);
  if (leaders.length === 1) return leaders[0] ?? null;
  if (current && leaders.includes(current)) return current;
  if (!text) return current ?? 'generalist';
  return FOLLOW_UP.test(text) || text.split(/\s+/).length <= SHORT_MESSAGE_WORDS ? current : null;
}

/** `facts.text` is already masked. A slow or failed call never holds up the reply. */
export async function route(
  claude: Claude,
  facts: RoutingFacts,
  call: CallPurpose,
  cancelled: AbortSignal,
): Promise<Specialist> {
  const decided = routeByRule(facts);
  if (decided) return decided;
  try {
    const { specialist } = await askStructured(claude, {
      system: ROUTING_PROMPT,
      prompt: `Current specialist: ${facts.current ?? 'none'}\n${tagged('user', facts.text.slice(0, 2000).toWellFormed())}`,
      schema: z.object({ specialist: specialistSchema }),
      call,
      signal: AbortSignal.any([cancelled, AbortSignal.timeout(ASK_TIMEOUT_MS)]),
    });
    return specialist;
  } catch (error) {
    console.warn('Routing fell back to its default.', problemOf(error));
    return facts.current ?? 'generalist';
  }
}
