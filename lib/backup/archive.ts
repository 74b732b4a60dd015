/** Format 1, as docs/backup.md describes it. */
import * as z from 'zod';
import { hashOf } from '../library/documents';
import { idSchema, refTo, timestampSchema } from '../store/records/common';
import { decode, encode } from './codec';
import { mapDeep, type Row, type Tables } from './contents';
import { BackupError, damaged, notABackup } from './faults';
import { openZip, ZipWriter } from './zip';

const FORMAT = 1;
const MANIFEST = 'manifest.json';
/** A table is cut into parts of about this many characters, since a string cannot be of any length. */
const PART_LENGTH = 8_000_000;

const identitySchema = z.object({ app: z.literal('NeoCash'), format: z.int(), databaseVersion: z.int() });
const manifestSchema = identitySchema.extend({
  createdAt: timestampSchema,
  tables: z.record(z.string(), z.object({ rows: z.int(), parts: z.array(z.string()) })),
  files: z.array(z.string()),
  irregular: z.array(z.string()),
});
type Manifest = z.infer<typeof manifestSchema>;
const rowSchema = z.object({ id: idSchema });

export interface Archive {
  databaseVersion: number;
  createdAt: number;
  tables: Tables;
  /** The refs of rows that failed their schema already when they were saved. */
  irregular: string[];
}

function blobsIn(tables: Tables): Set<Blob> {
  const blobs = new Set<Blob>();
  for (const rows of Object.values(tables))
    for (const row of rows) mapDeep(row, (part) => part instanceof Blob && blobs.add(part));
  return blobs;
}

export async function pack({ tables, ...facts }: Archive): Promise<Blob> {
  const zip = new ZipWriter();
  const manifest: Manifest = { app: 'NeoCash', format: FORMAT, ...facts, tables: {}, files: [] };
  const addText = (path: string, text: string): void =>
    zip.add(path, new TextEncoder().encode(text), { compress: true });

  const paths = new Map<Blob, string>();
  for (const blob of blobsIn(tables)) {
    const path = `files/${await hashOf(blob)}`;
    paths.set(blob, path);
    if (manifest.files.includes(path)) continue;
    manifest.files.push(path);
    zip.add(path, new Uint8Array(await blob.arrayBuffer()), { compress: false });
  }
  for (const [name, rows] of Object.entries(tables)) {
    const how = { fileOf: (blob: Blob) => paths.get(blob) ?? '', keepsUndefined: name === 'activity' };
    const parts: string[] = [];
    let text = '';
    for (const [at, row] of rows.entries()) {
      text += `${JSON.stringify(encode(row, how))}\n`;
      if (text.length < PART_LENGTH && at < rows.length - 1) continue;
      const path = `tables/${name}.${parts.length + 1}.jsonl`;
      parts.push(path);
      addText(path, text);
      text = '';
    }
    manifest.tables[name] = { rows: rows.length, parts };
  }
  addText(MANIFEST, JSON.stringify(manifest, null, 1));
  return zip.finish();
}

function manifestFrom(text: string, latestVersion: number): Manifest {
  const given: unknown = JSON.parse(text);
  const identity = identitySchema.safeParse(given).data;
  if (!identity) throw notABackup();
  if (identity.format > FORMAT || identity.databaseVersion > latestVersion)
    throw new BackupError('This backup was made by a newer NeoCash. Update the extension to open it.');
  return manifestSchema.parse(given);
}

async function read(zip: Blob, latestVersion: number): Promise<Archive> {
  const entries = await openZip(zip);
  if (!entries.has(MANIFEST)) throw notABackup();
  const taken = new Set<string>();
  const bytesAt = (path: string): Promise<Uint8Array<ArrayBuffer>> => {
    const entry = entries.get(path);
    if (!entry || taken.has(path)) throw new Error(`${path} is missing, or listed twice.`);
    taken.add(path);
    return entry();
  };
  const textAt = async (path: string): Promise<string> =>
    new TextDecoder('utf-8', { fatal: true }).decode(await bytesAt(path));
  const manifest = manifestFrom(await textAt(MANIFEST), latestVersion);

  const files = new Map<string, Blob>();
  for (const path of manifest.files) {
    const file = new Blob([await bytesAt(path)]);
    if (path !== `files/${await hashOf(file)}`) throw new Error(`${path} is not the file that it names.`);
    files.set(path, file);
  }
  const tables = new Map<string, Row[]>();
  for (const [name, { rows: count, parts }] of Object.entries(manifest.tables)) {
    const rows = new Map<string, Row>();
    for (const path of parts) {
      for (const line of (await textAt(path)).split('\n').filter(Boolean)) {
        const row = decode(JSON.parse(line), files);
        const { id } = rowSchema.parse(row);
        if (rows.has(id)) throw new Error(`${refTo(name, id)} is there twice.`);
        rows.set(id, row as Row);
      }
    }
    if (rows.size !== count) throw new Error(`Rows of ${name} are missing.`);
    tables.set(name, [...rows.values()]);
  }
  const { databaseVersion, createdAt, irregular } = manifest;
  return { databaseVersion, createdAt, irregular, tables: Object.fromEntries(tables) };
}

/** Reads and checks every byte. A backup of a database newer than `latestVersion` is refused. */
export function unpack(zip: Blob, latestVersion: number): Promise<Archive> {
  return read(zip, latestVersion).catch((error: unknown) => {
    throw damaged(error);
  });
}
