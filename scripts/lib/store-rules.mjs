import { NOTICES_FILE } from './notices.mjs';

/** @typedef {Map<string, Buffer>} Files */

const STRAY_FILE =
  /\.(map|[cm]?ts|tsx|pem)$|\.(test|spec)\.|(^|\/)(tests?|node_modules)\/|(^|\/)\.|^_(?!locales\/)/;
/** @type {[RegExp, string][]} */
const STRAY_CONTENT = [
  [/[#@] sourceMappingURL=/, 'a source map'],
  [/@playwright\/|vitest|fake-indexeddb|fake-anthropic|FDBFactory|This is a sample reply/, 'test code'],
  [/@vite\/client|wxt:reload/, 'the development server’s code'],
  [/<(script|link)\b[^>]*\b(src|href)=["']?(https?:)?\/\//, 'remote code'],
  [/\b(import|importScripts|Worker)\(\s*["'`](https?:)?\/\//, 'remote code'],
  [/(^|[;}\n])\s*(import|export)\b([^;"'`]*\bfrom)?\s*["'`]https?:\/\//, 'remote code'],
  [/@import\s*(url\()?["']?(https?:)?\/\//, 'remote code'],
];

/** @param {Buffer | undefined} file @param {number} size @returns {boolean} */
function isSquarePng(file, size) {
  if (file?.toString('latin1', 1, 4) !== 'PNG') return false;
  return file.readUInt32BE(16) === size && file.readUInt32BE(20) === size;
}

/** @param {Files} files @returns {string[]} */
function manifestProblems(files) {
  const manifest = JSON.parse(String(files.get('manifest.json')));
  const { name = '', description = '', version, icons = {}, content_security_policy: policy } = manifest;
  const scriptSources = /script-src([^;]*)/.exec(policy?.extension_pages ?? '')?.[1] ?? '';
  /** @type {[boolean, string][]} */
  const rules = [
    [manifest.manifest_version === 3, 'manifest_version 3'],
    [!('key' in manifest || 'update_url' in manifest), 'no key and no update_url'],
    [name.length > 0 && name.length <= 75, 'a name of 1 to 75 characters'],
    [description.length > 0 && description.length <= 132, 'a description of 1 to 132 characters'],
    [/^(0|[1-9]\d{0,4})(\.(0|[1-9]\d{0,4})){0,3}$/.test(version), 'a version of one to four numbers'],
    [/^\d+/.test(manifest.minimum_chrome_version), 'a minimum_chrome_version'],
    [
      [16, 48, 128].every((size) => isSquarePng(files.get(icons[size]), size)),
      'PNG icons of 16, 48 and 128 px',
    ],
    [
      scriptSources.replace(/'self'|'wasm-unsafe-eval'/g, '').trim() === '',
      'a policy that runs only its own scripts',
    ],
  ];
  return rules.filter(([holds]) => !holds).map(([, need]) => `The manifest must have ${need}.`);
}

/**
 * Why these files must not go to the Chrome Web Store. Empty if they may.
 * @param {Files} files @returns {string[]}
 */
export function storeProblems(files) {
  const problems = manifestProblems(files);
  if (!files.has(NOTICES_FILE)) problems.push(`${NOTICES_FILE} is missing.`);
  for (const [path, bytes] of files) {
    if (STRAY_FILE.test(path)) problems.push(`${path} does not belong in the package.`);
    if (!/\.(html|css|[cm]?js)$/.test(path)) continue;
    const text = String(bytes);
    for (const [pattern, what] of STRAY_CONTENT)
      if (pattern.test(text)) problems.push(`${path} holds ${what}.`);
  }
  return problems;
}
