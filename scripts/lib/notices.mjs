import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

// Tools that leave code of their own in the build: style resets, loaders and wrappers.
const TOOLS_IN_BUILD = ['tailwindcss', 'vite', 'rolldown', 'wxt', '@wxt-dev/webextension-polyfill'];
const HEADING =
  'NeoCash is built from these libraries and fonts, each under its own licence.\n' +
  'The source of each is in the npm package of that name and version.';

/** @param {string} folder @returns {string[]} */
function licenceTexts(folder) {
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name)
    .sort();
  /** @param {RegExp} pattern @returns {string[]} */
  const read = (pattern) =>
    names.filter((name) => pattern.test(name)).map((name) => readFileSync(join(folder, name), 'utf8').trim());
  const own = read(/^(licen[cs]e|copying|notice)/i);
  if (own.length > 0) return own;
  return read(/^readme/i).flatMap((readme) => /^#+ Licen[cs]e.*?(Copyright.*)/ims.exec(readme)?.[1] ?? []);
}

/** @param {string} folder @returns {string} */
function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = licenceTexts(folder);
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence, so it cannot be shipped.`);
  const credit = author ? `By ${author.name ?? author}. ` : '';
  const body = texts.length > 0 ? texts : [`${credit}The package names its licence and holds no text of it.`];
  return [`${name} ${version} (${license ?? 'see below'})`, ...body].join('\n\n');
}

/**
 * Goes by the lockfile, since the bundler cannot see the libraries that a package has bundled itself.
 * @param {string} root @returns {string}
 */
export function thirdPartyNotices(root) {
  /** @type {Record<string, { dev?: boolean, optional?: boolean, devOptional?: boolean }>} */
  const locked = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')).packages;
  const notices = Object.entries(locked)
    .filter(([path, { dev, optional, devOptional }]) =>
      dev || optional || devOptional
        ? TOOLS_IN_BUILD.some((name) => path === `node_modules/${name}`)
        : path !== '' && !path.includes('/@types/'),
    )
    .map(([path]) => noticeOf(join(root, path)));
  return `${[HEADING, ...new Set(notices)].join(`\n\n${'='.repeat(80)}\n`)}\n`;
}
