import * as z from 'zod';
import type { ToolUnion } from '../../claude/types';
import type { Database } from '../../store/database';
import { validated } from '../../store/input-error';
import type { Origin } from '../../store/records/activity';
import type { Ref } from '../../store/records/common';
import type { ToolView } from '../../store/records/message';
import type { Mask } from '../masking';

export interface ToolContext {
  db: Database;
  origin: Origin;
  /** Results are masked for every tool. A tool calls this itself only before it cuts text up. */
  mask: Mask;
}

export interface ChatToolContext extends ToolContext {
  origin: Origin & { chatId: string; messageId: string };
}

export interface ToolOutput {
  /** For the chip, in plain words and the past tense: "Read page 3 of March statement". */
  label: string;
  /** For the model. */
  text: string;
  view?: ToolView;
  /** When `text` repeats amounts that the assistant once stored: the rest of it, which alone is a figure's source. */
  facts?: string;
  /** The records that the result copies from, so that deleting one erases it. */
  refs?: Ref[];
  /** It holds words from a page, a file or a statement. */
  outsideText?: boolean;
}

/** A change that is worked out but not made. Code outside the tool decides whether it needs a click. */
export interface PlannedChange {
  /** For the approval card, as an order: "Forget “Rent is $1,800”". */
  summary: string;
  refs: Ref[];
  /** It deletes something, or replaces a value that the user entered. */
  destructive: boolean;
  /** The user's words that are said to support `claim`, which takes the place of `replaces`. */
  support?: { quote: string; claim: string; replaces?: string };
  /** Runs in the transaction that stores its result. `quote` is set when code found it in the user's words. */
  apply: (quote: string | null) => Promise<ToolOutput>;
}

interface Common<Input> {
  name: string;
  description: string;
  input: z.ZodType<Input>;
  /** For the chip until there is a result, and when the call fails: "Reading a document". */
  label: string;
}

export interface ReadTool<Input = unknown> extends Common<Input> {
  effect: 'read';
  run: (input: Input, context: ToolContext) => Promise<ToolOutput>;
}

export interface WriteTool<Input = unknown> extends Common<Input> {
  effect: 'write';
  /** Returns an output when there is nothing to change. It runs in a transaction: await only Dexie. */
  plan: (input: Input, context: ToolContext) => Promise<PlannedChange | ToolOutput>;
  /** For a call that bundles changes: a call for each, so that a review's diffs can be accepted one by one. */
  split?: (input: Input) => Input[];
}

/** A tool throws `InputError` to tell the model how to correct its call. */
export type Tool = ReadTool | WriteTool;

export function readTool<Input>(tool: Omit<ReadTool<Input>, 'effect'>): ReadTool {
  return {
    ...tool,
    effect: 'read',
    run: (input, context) => tool.run(validated(tool.input, input), context),
  };
}

export function writeTool<Input>(tool: Omit<WriteTool<Input>, 'effect'>): WriteTool {
  return {
    ...tool,
    effect: 'write',
    plan: (input, context) => tool.plan(validated(tool.input, input), context),
    split: (input) => tool.split?.(validated(tool.input, input)) ?? [input],
  };
}

/** Every request pays for these, and they tell a model nothing. Zod still checks the call. */
function trim({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  if (jsonSchema.format === 'date') delete jsonSchema.pattern;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
}

function inputSchemaOf(tool: Tool): { type: 'object' } {
  const { $schema: _, ...schema } = z.toJSONSchema(tool.input, { io: 'input', override: trim });
  return { ...schema, type: 'object' };
}

export function definitionOf(tool: Tool): ToolUnion {
  return { name: tool.name, description: tool.description, input_schema: inputSchemaOf(tool) };
}
