import * as fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { makeBackup, openBackup } from '@/lib/backup/backup';
import { decode, encode } from '@/lib/backup/codec';
import { newBackupKey } from '@/lib/backup/encryption';
import { mergeWith, previewRestore, replaceWith } from '@/lib/backup/restore';
import { readBackupState, updateBackupState } from '@/lib/backup/state';
import { BACKED_UP, TABLE_NAMES } from '@/lib/backup/tables';
import { readLines } from '@/lib/ledger/lines';
import { readRows } from '@/lib/ledger/rows';
import { addMemory, deleteMemory } from '@/lib/memory/memories';
import { setSampleState } from '@/lib/settings/household';
import { saveLocation } from '@/lib/settings/location';
import { BY_USER } from '@/lib/store/records/activity';
import { MIGRATIONS } from '@/lib/store/schema';
import { undo } from '@/lib/store/undo';
import { dumpOf } from '../../support/dump';
import { fullHousehold } from '../../support/full-household';
import { connectedHousehold, emptyDatabase } from '../../support/household';
import { dollarDatabase, imported } from '../../support/money';
import { backupOf, copyOf, dataOf } from './support';

const PASSPHRASE = 'correct horse café';
const fact = (content) => ({ type: 'fact', category: 'family', content });
const plainOf = async (db) => (await makeBackup(db, null)).file.bytes();
const textOf = (bytes) =>
  Object.values(unzipSync(bytes))
    .map((entry) => strFromU8(entry))
    .join();

function edited(bytes, path, change) {
  const files = unzipSync(bytes);
  return new Blob([zipSync({ ...files, [path]: strToU8(change(strFromU8(files[path]))) })]);
}

it('has a rule for every table, and each is keyed by id', () => {
  const { tables } = emptyDatabase();
  expect(TABLE_NAMES.toSorted()).toEqual(tables.map(({ name }) => name).sort());
  expect(new Set(tables.map(({ schema }) => schema.primKey.src))).toEqual(new Set(['id']));
});

it('keeps any value through JSON, whatever its keys', async () => {
  const key = fc.constantFrom('$', '$$', '__proto__', 'path', 'a');
  const values = [
    fc.string({ unit: 'binary' }),
    fc.double().filter((n) => !Object.is(n, -0)),
    fc.constantFrom(undefined, null, 'file', '\ud800'),
  ];
  await fc.assert(
    fc.asyncProperty(fc.anything({ key, values }), async (value) => {
      const text = JSON.stringify(encode(value, { keepsUndefined: true }));
      expect(decode(JSON.parse(text), new Map())).toStrictEqual(value);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(() => encode({ at: new Date() }, {})).toThrow('cannot hold');
});

describe('a backup', () => {
  it('brings back every row and file, and Undo still works', async () => {
    const { db, fake } = await fullHousehold();
    const backup = await backupOf(db);
    expect(backup.irregular).toBe(0);
    const copy = emptyDatabase();
    await addMemory(copy, BY_USER, fact('To be replaced.'));
    await updateBackupState(copy, { lastAt: 7 });
    expect(await previewRestore(copy, backup)).toMatchObject({
      inBackup: { transactions: 7, documents: 1, memories: 1 },
      here: { transactions: 0, memories: 1 },
      merged: { transactions: 7, memories: 2 },
      isEmptyHere: false,
    });
    await expect(replaceWith(copy, backup, { onlyIfEmpty: true })).rejects.toThrow('added here since');
    await replaceWith(copy, backup);
    expect((await readBackupState(copy)).lastAt).toBe(7);
    await copy.settings.delete('backup');
    expect(await dataOf(copy)).toEqual(await dataOf(db));
    expect(textOf(await plainOf(db))).not.toContain(fake.apiKey);
    expect(textOf(await plainOf(db))).not.toContain('/v1/messages');

    await undo(
      copy,
      (await copy.activity.filter(({ action }) => action === 'Edited a transaction').first()).id,
    );
    const row = (await readRows(copy)).find(({ amount }) => amount === -12000);
    expect([row.date, row.note, row.splits]).toEqual(['2025-03-12', undefined, undefined]);
  });

  it('holds no deleted record and no running reply, and leaves both as they were', async () => {
    const home = await connectedHousehold();
    const { db } = home;
    const memory = await addMemory(db, BY_USER, fact('Owns a zeppelin.'));
    await home.ask('What do I own?');
    await deleteMemory(db, BY_USER, memory.id);
    await home.send('And my budget?');
    const { id } = await home.lastReply();
    await db.liveText.put({ id, round: 0, text: 'So far', thinking: '', searching: false });
    const before = await dataOf(db);
    expect(textOf(await plainOf(db))).not.toContain('zeppelin');
    const copy = await copyOf(db);
    expect(await copy.messages.get(id)).toMatchObject({ status: 'failed', content: 'So far' });
    expect(await copy.jobs.count()).toBe(0);
    expect(await dataOf(db)).toEqual(before);
  });

  it('holds nothing that belongs to this browser alone', async () => {
    const db = emptyDatabase();
    await updateBackupState(db, { lastAt: 7 });
    await setSampleState(db, 'open');
    await saveLocation(db, { place: 'money', chatId: null, section: null });
    expect(Object.keys(unzipSync(await plainOf(db)))).toEqual(['manifest.json']);
  });

  it('restores a row that was already out of shape, and says so', async () => {
    const db = emptyDatabase();
    await db.memories.add({ id: 'odd', content: 'Kept anyway' });
    expect((await backupOf(db)).irregular).toBe(1);
    expect(await (await copyOf(db)).memories.toArray()).toEqual([{ id: 'odd', content: 'Kept anyway' }]);
  });

  it('opens from the passphrase alone, made with it or with a key', async () => {
    const db = emptyDatabase();
    await addMemory(db, BY_USER, fact('Owns a zeppelin.'));
    await expect(makeBackup(db, { passphrase: 'short' })).rejects.toThrow('at least 10');
    const key = await newBackupKey(PASSPHRASE);
    expect(JSON.stringify(key) + atob(key.lockedKey)).not.toMatch(/AGE-SECRET|horse/);
    for (const lock of [{ passphrase: PASSPHRASE }, key]) {
      const { file } = await makeBackup(db, lock);
      expect((await openBackup(file, PASSPHRASE.normalize('NFD'))).contents.memories).toHaveLength(1);
      await expect(openBackup(file, 'something else')).rejects.toThrow('passphrase does not open');
      await expect(openBackup(file.slice(0, -1), PASSPHRASE)).rejects.toThrow('cut off');
      await expect(openBackup(file.slice(0, 60), PASSPHRASE)).rejects.toThrow('cut off');
    }
  });

  it('of an older database is brought up to date by its migrations', async () => {
    const { db } = await fullHousehold();
    const upgrade = (tx) => tx.table('memories').toCollection().modify({ content: 'Upgraded.' });
    const later = [...MIGRATIONS, { stores: {}, upgrade }];
    const { contents } = await openBackup(new Blob([await plainOf(db)]), '', later);
    expect(contents.memories).toMatchObject([{ content: 'Upgraded.' }]);
    expect(await contents.documents[0].content.text()).toContain('A sample lease');
    expect((await indexedDB.databases()).map(({ name }) => name)).not.toContain('neocash-upgrade');
  });
});

describe('a restore', () => {
  it('shows in the totals at once, also after another restore', async () => {
    const db = emptyDatabase();
    const source = await dollarDatabase();
    for (const count of [1, 2]) {
      await imported(source, ['2025-03-01', '2025-03-31'], [[`2025-03-0${count}`, -count, `SHOP ${count}`]]);
      await replaceWith(db, await backupOf(source));
      expect(await readLines(db, {})).toHaveLength(count);
    }
  });

  it('refuses what is newer, foreign or invalid, and says why', async () => {
    const bytes = await plainOf((await fullHousehold()).db);
    const manifest = (from, to) => edited(bytes, 'manifest.json', (text) => text.replace(from, to));
    const table = (name, change) => edited(bytes, `tables/${name}.1.jsonl`, change);
    const document = Object.keys(unzipSync(bytes)).find((path) => path.startsWith('files/'));
    for (const [file, reason] of [
      [manifest('"format": 1', '"format": 2'), 'newer NeoCash'],
      [manifest(/"databaseVersion": \d+/, '"databaseVersion": 99'), 'newer NeoCash'],
      [manifest('"memories"', '"holograms"'), 'does not know'],
      [manifest('"memories"', '"jobs"'), 'does not know'],
      [new Blob(['Date,Amount']), 'not a NeoCash backup'],
      [new Blob([]), 'not a NeoCash backup'],
      [new Blob([zipSync({ 'a.txt': strToU8('a') })]), 'not a NeoCash backup'],
      [table('blocks', (text) => text.replace('320000', '3200.5')), 'not valid'],
      [table('blocks', (text) => text.replace('"date":"2025-03-03"', '"date":"2025-04-03"')), 'not valid'],
      [table('settings', (text) => text.replace('"masking":true', '"masking":7')), 'not valid'],
      [table('memories', () => ''), 'damaged'],
      [table('memories', (text) => text + text), 'damaged'],
      [table('memories', () => '['.repeat(1e5) + ']'.repeat(1e5)), 'damaged'],
      [edited(bytes, document, (text) => `${text}!`), 'damaged'],
    ])
      await expect(openBackup(file, '')).rejects.toThrow(new RegExp(`${reason}.*Nothing was changed`));
  });

  it('gives the same rows or a clear refusal for any flipped, lost or cut bytes', async () => {
    const bytes = await plainOf((await fullHousehold()).db);
    const outline = ({ contents, createdAt }) => JSON.stringify([contents, createdAt]);
    const whole = outline(await openBackup(new Blob([bytes]), ''));
    const at = fc.nat(bytes.length - 1);
    const mutations = fc.oneof(
      fc.tuple(at, fc.nat(7)).map(([place, bit]) => [bytes.with(place, bytes[place] ^ (1 << bit))]),
      at.map((place) => [bytes.subarray(0, place)]),
      at.map((place) => [bytes.subarray(0, place), bytes.subarray(place + 1)]),
    );
    const check = async (parts) => {
      const outcome = await openBackup(new Blob(parts), '').then(outline, ({ message }) => message);
      if (outcome !== whole) expect(outcome).toMatch(/^This [^{]* Nothing was changed\.$/);
    };
    await fc.assert(fc.asyncProperty(mutations, check), { seed: 1, numRuns: 300 });
  });

  it.each([replaceWith, mergeWith])('changes nothing when its last write fails (%#)', async (restore) => {
    const backup = await backupOf((await fullHousehold()).db);
    const db = emptyDatabase();
    await addMemory(db, BY_USER, fact('Still here.'));
    const before = await dumpOf(db);
    db.table([...BACKED_UP.keys()].at(-1)).hook('creating', () => {
      throw new DOMException('Full', 'QuotaExceededError');
    });
    await expect(restore(db, backup)).rejects.toThrow();
    expect(await dumpOf(db)).toEqual(before);
  });
});
