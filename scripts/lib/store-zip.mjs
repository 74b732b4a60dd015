import { zipSync } from 'fflate';
import { readFolder } from './extension.mjs';
import { storeProblems } from './store-rules.mjs';

/**
 * The build as the Chrome Web Store takes it: without the manifest's key.
 * @param {string} build @returns {{ name: string, bytes: Uint8Array }}
 */
export function storeZip(build) {
  const files = readFolder(build);
  const { key: _, ...manifest } = JSON.parse(String(files.get('manifest.json')));
  files.set('manifest.json', Buffer.from(JSON.stringify(manifest)));
  const problems = storeProblems(files);
  if (problems.length > 0)
    throw new Error(['This build is not fit for the store.', ...problems].join('\n  '));
  return { name: `neocash-${manifest.version}-chrome.zip`, bytes: zipSync(Object.fromEntries(files)) };
}
