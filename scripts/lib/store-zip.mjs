import { zipSync } from 'fflate';
import { readFolder } from './profile.mjs';

/**
 * The build as the Chrome Web Store takes it: without the manifest's key.
 * @param {string} build @returns {{ name: string, bytes: Uint8Array }}
 */
export function storeZip(build) {
  const files = readFolder(build);
  const { key: _, ...manifest } = JSON.parse(String(files.get('manifest.json')));
  files.set('manifest.json', Buffer.from(JSON.stringify(manifest)));
  return { name: `neocash-${manifest.version}-chrome.zip`, bytes: zipSync(Object.fromEntries(files)) };
}
