import { type Browser, browser } from 'wxt/browser';
import * as z from 'zod';
import { InputError, messageOf, validated } from '../store/input-error';
import { problemSchema } from '../store/records/problem';

/** What the panel may ask of the service worker. The data itself travels through the database. */
const COMMANDS = {
  /** Jobs or deletions have changed. Answers with the reason that jobs can store nothing, if they cannot. */
  wake: { input: z.object({}), output: z.string().nullable() },
  /** A message is being stored. Unlike `wake`, it leaves upkeep for later. */
  'start-jobs': { input: z.object({}), output: z.null() },
  /** The user is typing in this chat, or in a new one. */
  'warm-up': { input: z.object({ chatId: z.string().nullable() }), output: z.null() },
  connect: {
    input: z.object({
      apiKey: z.string(),
      address: z.string(),
      workspaceId: z.string(),
      remember: z.boolean(),
    }),
    output: problemSchema.nullable(),
  },
  'send-page': {
    input: z.object({
      tabId: z.number(),
      scope: z.enum(['page', 'either']),
      replaces: z.string().nullable(),
    }),
    output: z.null(),
  },
  /** Fetches the file that a capture's notice names. */
  'send-file': { input: z.object({ noticeId: z.string() }), output: z.null() },
  /** A table's headings and first rows, for a role each. */
  'propose-columns': { input: z.object({ rows: z.array(z.array(z.string())) }), output: z.array(z.string()) },
  'suggest-categories': {
    input: z.object({}),
    output: z.array(z.object({ payee: z.string(), categoryId: z.string() })),
  },
  transcribe: {
    input: z.object({ documentId: z.string() }),
    output: z.object({
      cells: z.array(z.array(z.string())),
      opening: z.string().optional(),
      closing: z.string().optional(),
      currency: z.string().optional(),
    }),
  },
  /** `changed` checks what new data bears on. `asked` checks the signal named, or else all. */
  'check-signals': {
    input: z.object({ why: z.enum(['changed', 'asked', 'reconnected']), id: z.string().optional() }),
    output: z.null(),
  },
  /** Fetches the market figure of a signal that is still being written. */
  'look-up': { input: z.object({ configuration: z.looseObject({ kind: z.string() }) }), output: z.null() },
  /** Brings exchange rates or the holdings' prices up to date, and says what it could not. */
  'refresh-market': {
    input: z.object({ what: z.enum(['rates', 'prices']), force: z.boolean() }),
    output: z.array(z.string()),
  },
  'check-diffs': { input: z.object({ reviewId: z.string() }), output: z.null() },
  /** Answers with the activity entry that undoes them, if any was applied. */
  'accept-diffs': {
    input: z.object({ reviewId: z.string(), ids: z.array(z.string()) }),
    output: z.string().nullable(),
  },
  /** Makes an automatic backup, if one is due. */
  'back-up': { input: z.object({}), output: z.null() },
  erase: { input: z.object({}), output: z.null() },
  'accept-proposals': { input: z.object({ ids: z.array(z.string()) }), output: z.null() },
};

type Name = keyof typeof COMMANDS;
type Input<N extends Name> = z.infer<(typeof COMMANDS)[N]['input']>;
type Output<N extends Name> = z.infer<(typeof COMMANDS)[N]['output']>;
export type CommandHandlers = { [N in Name]: (input: Input<N>) => Promise<Output<N>> };

const envelopeSchema = z.object({ command: z.string(), input: z.unknown() });
const answerSchema = z.union([z.object({ error: z.string() }), z.object({ output: z.unknown() })]);
type Answer = z.infer<typeof answerSchema>;

export async function sendCommand<N extends Name>(command: N, input: Input<N>): Promise<Output<N>> {
  const answer = answerSchema.parse(await browser.runtime.sendMessage({ command, input }));
  if ('error' in answer) throw new Error(answer.error);
  return COMMANDS[command].output.parse(answer.output) as Output<N>;
}

/** For a command that only saves time. It is lost when the worker dies under it, and `wake` makes up for that. */
export function hint<N extends 'start-jobs' | 'warm-up'>(command: N, input: Input<N>): void {
  sendCommand(command, input).catch((error: unknown) =>
    console.warn(`The worker did not take ${command}.`, error),
  );
}

/** A script injected into a page carries the extension's id too, but the page's address. */
function isOwnPage(sender: Browser.runtime.MessageSender): boolean {
  return sender.id === browser.runtime.id && sender.url?.startsWith(browser.runtime.getURL('/')) === true;
}

type HandlersNow = () => Promise<CommandHandlers>;

async function answer(handlers: HandlersNow, command: string, input: unknown): Promise<Answer> {
  try {
    if (!Object.hasOwn(COMMANDS, command)) throw new InputError(`Unknown command: ${command}.`);
    const name = command as Name;
    const handle = (await handlers())[name] as (input: unknown) => Promise<unknown>;
    return { output: await handle(validated<unknown>(COMMANDS[name].input, input)) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export function handleCommands(handlers: HandlersNow): void {
  browser.runtime.onMessage.addListener((message: unknown, sender) => {
    const envelope = envelopeSchema.safeParse(message);
    if (!envelope.success) return undefined;
    if (!isOwnPage(sender)) return Promise.resolve({ error: 'Only the NeoCash panel can send commands.' });
    return answer(handlers, envelope.data.command, envelope.data.input);
  });
}
