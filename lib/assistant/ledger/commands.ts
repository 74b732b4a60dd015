import * as z from 'zod';
import { explain } from '../../chats/problems';
import { openClaude } from '../../claude/client';
import { ClaudeError, problemOf } from '../../claude/errors';
import { askStructured } from '../../claude/structured';
import { currencySchema, decimalSchema } from '../../finance/money';
import { CARD_PAYMENT, listCategories, UNCATEGORISED } from '../../ledger/categories';
import type { Transcript } from '../../ledger/import/source';
import { uncategorisedPayees } from '../../ledger/rules';
import type { CommandHandlers } from '../../platform/commands';
import { keepAlive } from '../../platform/keep-alive';
import { type ColumnRole, columnRoleSchema } from '../../statements/statement';
import type { Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import { readMask } from '../masking';
import { CATEGORIES_PROMPT, COLUMNS_PROMPT, TRANSCRIPTION_PROMPT } from '../prompts/ledger';
import { tagged } from '../prompts/markup';
import { fileBlock } from '../turn/file-blocks';

const MOST_PAYEES = 100;
const SMALL_CALL_MS = 60_000;
const TRANSCRIPTION_MS = 280_000;

async function proposeColumns(db: Database, rows: string[][]): Promise<ColumnRole[]> {
  const mask = await readMask(db);
  const count = rows[0]?.length ?? 0;
  const table = rows.map((row) => row.map((cell) => cell.replace(/[\s|]+/g, ' ')).join(' | ')).join('\n');
  const { roles } = await askStructured(await openClaude(db), {
    system: COLUMNS_PROMPT,
    prompt: `${tagged('document', mask(table))}\nThere are ${count} columns.`,
    schema: z.object({ roles: z.array(columnRoleSchema) }),
    call: { purpose: 'import' },
    signal: AbortSignal.timeout(SMALL_CALL_MS),
  });
  if (roles.length !== count)
    throw new InputError('Claude’s answer did not fit these columns. Try again, or choose them yourself.');
  return roles;
}

async function suggestCategories(db: Database): Promise<Array<{ payee: string; categoryId: string }>> {
  const mask = await readMask(db);
  const payees = (await uncategorisedPayees(db)).slice(0, MOST_PAYEES);
  if (payees.length === 0) return [];
  const categories = (await listCategories(db)).filter(
    ({ id }) => id !== UNCATEGORISED && id !== CARD_PAYMENT,
  );
  const { suggestions } = await askStructured(await openClaude(db), {
    system: CATEGORIES_PROMPT,
    prompt: [
      tagged('note', categories.map(({ id, name, kind }) => `${id}: ${mask(name)} (${kind})`).join('\n')),
      tagged('document', payees.map((payee, at) => `${at + 1}. ${mask(payee)}`).join('\n')),
    ].join('\n'),
    schema: z.object({ suggestions: z.array(z.object({ payee: z.number(), categoryId: z.string() })) }),
    call: { purpose: 'categories' },
    signal: AbortSignal.timeout(SMALL_CALL_MS),
  });
  return payees.flatMap((payee, at) => {
    const categoryId = suggestions.find((one) => one.payee === at + 1)?.categoryId ?? '';
    return categories.some(({ id }) => id === categoryId) ? [{ payee, categoryId }] : [];
  });
}

async function transcribe(db: Database, documentId: string): Promise<Transcript> {
  const { rows, opening, closing, currency } = await askStructured(await openClaude(db), {
    system: TRANSCRIPTION_PROMPT,
    prompt: 'Transcribe this statement.',
    async file(model) {
      const block = await fileBlock(db, documentId, model);
      if (block.type === 'text')
        throw new InputError('This file is damaged, or the chosen model cannot see it.');
      return block;
    },
    schema: z.object({
      currency: z.string().nullable(),
      opening: z.string().nullable(),
      closing: z.string().nullable(),
      rows: z.array(z.object({ date: z.string(), description: z.string(), amount: z.string() })),
    }),
    role: 'chat',
    call: { purpose: 'import' },
    signal: AbortSignal.timeout(TRANSCRIPTION_MS),
  });
  // Two columns, so that the reader has no sign to guess.
  const cells = rows.map(({ date, description, amount }) =>
    amount.startsWith('-') ? [date, description, amount.slice(1), ''] : [date, description, '', amount],
  );
  return {
    cells: [['Date', 'Description', 'Money out', 'Money in'], ...cells],
    opening: decimalSchema.safeParse(opening).data,
    closing: decimalSchema.safeParse(closing).data,
    currency: currencySchema.safeParse(currency).data,
  };
}

async function explained<T>(call: () => Promise<T>): Promise<T> {
  try {
    return await keepAlive(call);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof ClaudeError && problemOf(error).kind === 'truncated')
      throw new InputError('This is more than Claude can write out at once. Try a few pages at a time.', {
        cause: error,
      });
    const { title, advice } = explain(problemOf(error).kind);
    throw new Error(`${title}. ${advice}`, { cause: error });
  }
}

/** Each runs on the user's click, and changes nothing: its answer is a proposal. */
export function ledgerCommands(
  db: Database,
): Pick<CommandHandlers, 'propose-columns' | 'suggest-categories' | 'transcribe'> {
  return {
    'propose-columns': ({ rows }) => explained(() => proposeColumns(db, rows)),
    'suggest-categories': () => explained(() => suggestCategories(db)),
    transcribe: ({ documentId }) => explained(() => transcribe(db, documentId)),
  };
}
