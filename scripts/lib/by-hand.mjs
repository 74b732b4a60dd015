import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const PASTE_KEYS = process.platform === 'darwin' ? 'Cmd+Shift+G' : 'Ctrl+L';
const STEPS = [
  'In a new tab, go to chrome://extensions',
  'Turn on "Developer mode".',
  `Click "Load unpacked" and choose this folder (${PASTE_KEYS} lets you paste it):`,
];

/** @param {string} folder @returns {string} */
export function stepsByHand(folder) {
  return [...STEPS.map((step, index) => `  ${index + 1}. ${step}`), `     ${folder}`].join('\n');
}

/**
 * The same steps as a page, since a browser will not open chrome://extensions for a script.
 * @param {string} folder @param {string} file @returns {string} the page's address
 */
export function writeStepsPage(folder, file) {
  const shown = folder.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const page = `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Add NeoCash</title>
<style>
  body { max-width: 40rem; margin: 3rem auto; padding: 1rem; background: #faf7f2; font: 1.1rem/1.7 system-ui }
  h1 { color: #1f6b54 }
  code { display: block; padding: 1rem; background: white; user-select: all; overflow-wrap: anywhere }
</style>
<h1>Add NeoCash to Chrome</h1>
<p>Google Chrome needs you to do this yourself, once.</p>
<ol>${STEPS.map((step) => `<li>${step}</li>`).join('')}</ol>
<code>${shown}</code>
<p>Then click the NeoCash icon on the toolbar, or under the puzzle piece.</p>`;
  writeFileSync(file, page);
  return pathToFileURL(file).href;
}
