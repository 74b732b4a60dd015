// Reads a folder that holds a built extension.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join, relative } from 'node:path';

/** The id that Chromium derives from the manifest's key. @param {string} extension @returns {string} */
export function extensionIdOf(extension) {
  const { key } = JSON.parse(fs.readFileSync(join(extension, 'manifest.json'), 'utf8'));
  const hash = createHash('sha256').update(key, 'base64').digest('hex').slice(0, 32);
  return hash.replace(/./g, (digit) => String.fromCharCode(97 + Number.parseInt(digit, 16)));
}

/** @param {string} folder @returns {Map<string, Buffer>} each file's bytes, by its path with forward slashes */
export function readFolder(folder) {
  const paths = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => join(folder, path));
  const files = paths.filter((path) => fs.statSync(path).isFile()).sort();
  return new Map(files.map((path) => [relative(folder, path).replaceAll('\\', '/'), fs.readFileSync(path)]));
}

/** @param {string} build @param {string} copy @returns {boolean} */
export function isCurrent(build, copy) {
  if (!fs.existsSync(copy)) return false;
  const [built, copied] = [readFolder(build), readFolder(copy)];
  return built.size === copied.size && [...built].every(([path, bytes]) => copied.get(path)?.equals(bytes));
}
