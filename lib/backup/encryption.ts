import { Decrypter, Encrypter, generateX25519Identity, identityToRecipient, Stanza } from 'age-encryption';
import { InputError } from '../store/input-error';
import { BackupError, damaged } from './faults';
import type { BackupKey } from './state';

/** The header line that carries the locked key. age skips a line whose kind it does not know. */
const KEY_STANZA = 'neocash-key';
const SHORTEST_PASSPHRASE = 10;

export type Lock = { passphrase: string } | BackupKey;

function passphraseEncrypter(passphrase: string): Encrypter {
  if (passphrase.trim().length < SHORTEST_PASSPHRASE)
    throw new InputError(`Use at least ${SHORTEST_PASSPHRASE} characters. A few unrelated words work well.`);
  const encrypter = new Encrypter();
  // Keyboards differ in whether "é" is one character or two.
  encrypter.setPassphrase(passphrase.normalize('NFC'));
  return encrypter;
}

/** A key pair whose private half exists only under the passphrase. */
export async function newBackupKey(passphrase: string): Promise<BackupKey> {
  const identity = await generateX25519Identity();
  const locked = await passphraseEncrypter(passphrase).encrypt(`${identity}\n`);
  return { recipient: await identityToRecipient(identity), lockedKey: btoa(String.fromCharCode(...locked)) };
}

export function encrypterFor(lock: Lock): Encrypter {
  if ('passphrase' in lock) return passphraseEncrypter(lock.passphrase);
  const encrypter = new Encrypter();
  encrypter.addRecipient(lock.recipient);
  encrypter.addRecipient({ wrapFileKey: () => [new Stanza([KEY_STANZA, lock.lockedKey], new Uint8Array())] });
  return encrypter;
}

/** Read by hand, because `Response.blob()` hides why a stream failed. */
async function blobOf(stream: ReadableStream<Uint8Array>): Promise<Blob> {
  const PIECES_PER_PART = 64;
  const parts: Blob[] = [];
  const pieces: Array<Uint8Array<ArrayBuffer>> = [];
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if (pieces.push(next.value as Uint8Array<ArrayBuffer>) === PIECES_PER_PART)
      parts.push(new Blob(pieces.splice(0)));
  }
  return new Blob([...parts, ...pieces], { type: 'application/octet-stream' });
}

export async function encrypt(content: Blob, encrypter: Encrypter): Promise<Blob> {
  return blobOf(await encrypter.encrypt(content.stream()));
}

/** Opens a backup made with a passphrase, and one made with a key that the passphrase unlocks. */
export async function decrypt(file: Blob, passphrase: string): Promise<Blob> {
  try {
    const decrypter = new Decrypter();
    decrypter.addPassphrase(passphrase.normalize('NFC'));
    const header = await file.slice(0, 2000).text();
    const lockedKey = new RegExp(`^-> ${KEY_STANZA} (\\S+)\\n`, 'm').exec(header)?.[1];
    if (lockedKey) {
      const locked = Uint8Array.from(atob(lockedKey), (character) => character.charCodeAt(0));
      decrypter.addIdentity((await decrypter.decrypt(locked, 'text')).trim());
    }
    return await blobOf(await decrypter.decrypt(file.stream()));
  } catch (error) {
    if (error instanceof Error && error.message.startsWith('no identity matched'))
      throw new BackupError('That passphrase does not open this backup.', error);
    throw damaged(error);
  }
}
