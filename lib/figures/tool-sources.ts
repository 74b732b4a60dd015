import * as z from 'zod';
import { type ToolCall, toolCallsOf } from '../chats/blocks';
import { type Calculation, type Line, tableLines } from '../finance/calculators/calculation';
import type { Ref } from '../store/records/common';
import type { Block, LedgerTotal, Round, ToolResult } from '../store/records/message';
import { numbersIn } from './numbers';
import { type Mention, magnitudes, type Origin, type Source, sourceOf, TextScan } from './source';

/** Their results repeat stored records, which are traced in themselves. */
const READERS = ['read_document', 'search_documents', 'search_memories'];
/** Only the balances in its result can rest on a guess, and those are among the guesses. */
const LEDGER_READER = 'query_transactions';
const IN_THE_MODELS_WORDS = /<(memory|finding|summary)\b[\s\S]*?<\/\1>/g;

export function answeredCalls({ blocks, results }: Round): Array<[ToolCall, ToolResult]> {
  return toolCallsOf(blocks).flatMap((call) => {
    const result = results.find(({ toolUseId }) => toolUseId === call.id);
    return result && !result.isError ? [[call, result]] : [];
  });
}

/** The memories and documents that the calls read. Listing the library reads none. */
export function storedResultRefs(rounds: Round[]): Ref[] {
  return rounds
    .flatMap(answeredCalls)
    .flatMap(([{ name }, { refs, view }]) => (READERS.includes(name) && !view ? refs : []));
}

/** Every number in a call's input, however deep, and in whatever words. */
export function numbersGiven(input: unknown): number[] {
  if (typeof input === 'number') return [Math.abs(input)];
  if (typeof input === 'string')
    return [...numbersIn(input).map(({ value }) => value), Math.abs(Number(input))];
  return input && typeof input === 'object' ? Object.values(input).flatMap(numbersGiven) : [];
}

function whole(origin: Origin, text: string, decimal: string, currency: string | null): Mention {
  const currencies = currency ? [currency] : null;
  return { origin, text, value: Math.abs(Number(decimal)), kind: 'money', currencies, start: 0, end: 0 };
}

function calculationSources(toolUseId: string, calculation: Calculation): Source[] {
  const { currency, expression, inputs, results } = calculation;
  const origin: Origin = { type: 'calculation', calculation };
  const mentions = (lines: Line[]): Mention[] =>
    lines.flatMap(({ kind, label, value }) =>
      kind === 'money' || expression ? whole(origin, label, value, currency) : [],
    );
  // A result that equals a divisor, as in 1000 * 10 / 100, is not that number handed back.
  const echoes = expression
    ? (expression.replace(/[/÷^]\s*[\d.]+/g, '').match(/[\d.]+(?:e[-+]?\d+)?/gi) ?? []).map(Number)
    : inputs.flatMap(({ kind, value }) => (kind === 'money' ? Number(value) : []));
  return [tableLines(calculation), results].map((lines) =>
    sourceOf(mentions(lines), { echoes, isList: lines !== results, worked: { toolUseId, calculation } }),
  );
}

/** The grand totals stand apart from the groups, so that a long list does not crowd them. */
function ledgerSources(totals: LedgerTotal[]): Source[] {
  return [...Map.groupBy(totals, ({ at }) => at === undefined).values()].map((group) =>
    sourceOf(
      group.map((total) => whole({ type: 'ledger', total }, total.label, total.amount, total.currency)),
      { isList: group[0]?.at !== undefined },
    ),
  );
}

/** `written` is every number that the model has put into a call so far: a tool may store one and read it back. */
export function resultSources(call: ToolCall, result: ToolResult, written: number[]): Source[] {
  const { view, label, facts, guesses } = result;
  if (READERS.includes(call.name)) return [];
  if (view?.type === 'calculation') return calculationSources(call.id, view);
  const text = facts ?? result.text.replace(IN_THE_MODELS_WORDS, '');
  const scanned = new TextScan(false)
    .add({ type: 'tool', label, holdsGuess: guesses !== undefined && call.name !== LEDGER_READER }, text)
    .finish({ echoes: [...written, ...magnitudes(guesses)], isList: true });
  return [scanned, ...ledgerSources((view && 'totals' in view && view.totals) || [])];
}

const citationSchema = z.object({ url: z.string(), title: z.string().nullish(), cited_text: z.string() });

/** The API, not the model, copies a citation's words from the page. */
export function citationSources(blocks: Block[]): Source[] {
  return blocks
    .flatMap(({ citations }): unknown[] => (Array.isArray(citations) ? citations : []))
    .flatMap((citation) => citationSchema.safeParse(citation).data ?? [])
    .map(({ url, title, cited_text }) =>
      new TextScan(false).add({ type: 'web', url, title: title || url }, cited_text).finish(),
    );
}
