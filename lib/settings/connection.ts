import { Dexie, type Table } from 'dexie';
import { browser } from 'wxt/browser';
import * as z from 'zod';

export const ANTHROPIC_ADDRESS = 'https://api.anthropic.com';

export function isLoopback(url: URL): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/.test(url.hostname);
}

export function isSafeAddress(address: string): boolean {
  const url = URL.parse(address);
  if (!url || url.username || url.password || url.search || url.hash) return false;
  return url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url));
}

export const connectionSchema = z.object({
  apiKey: z
    .string()
    .trim()
    .min(1, { error: 'Paste your API key first.', abort: true })
    .regex(/^[!-~]+$/, 'That key holds a space or an unusual character. Copy it again.'),
  address: z
    .string()
    .trim()
    .refine(
      isSafeAddress,
      'The API address must start with https://, or be on this computer (http://localhost).',
    )
    // The SDK adds the version itself, and gateways often print their address with it.
    .transform((address) => address.replace(/(\/v1)?\/*$/, '')),
  workspaceId: z
    .string()
    .trim()
    .regex(/^[\w-]*$/, 'A workspace ID looks like wrkspc_01AbC.'),
  /** Off keeps the key in memory, until the browser closes. */
  remember: z.boolean(),
});
export type Connection = z.infer<typeof connectionSchema>;

type Saved = Omit<Connection, 'apiKey'> & { id: 'connection'; apiKey: string | null; savedAt: number };

// A database of its own, so that nothing which copies the user's data can take the key along.
// Scripts in pages reach neither it nor session storage; they can reach storage.local.
const vault = new Dexie('neocash-key') as Dexie & { connection: Table<Saved, string> };
vault.version(1).stores({ connection: 'id' });

export async function saveConnection(connection: Connection): Promise<void> {
  const { apiKey, remember } = connection;
  await (remember ? browser.storage.session.remove('apiKey') : browser.storage.session.set({ apiKey }));
  await vault.connection.put({
    ...connection,
    id: 'connection',
    apiKey: remember ? apiKey : null,
    savedAt: Date.now(),
  });
}

export async function forgetKey(): Promise<void> {
  await browser.storage.session.remove('apiKey');
  await vault.connection.update('connection', { apiKey: null, savedAt: Date.now() });
}

/** The key is empty when there is none. */
export async function readConnection(): Promise<Connection> {
  const saved = await vault.connection.get('connection');
  if (!saved) return { apiKey: '', address: ANTHROPIC_ADDRESS, workspaceId: '', remember: true };
  const apiKey = saved.apiKey ?? (await browser.storage.session.get('apiKey')).apiKey;
  const { address, workspaceId, remember } = saved;
  return { apiKey: z.string().default('').parse(apiKey), address, workspaceId, remember };
}
