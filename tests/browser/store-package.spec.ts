import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { unzipSync } from 'fflate';
import { readFolder } from '../../scripts/lib/extension.mjs';
import { NOTICES_FILE } from '../../scripts/lib/notices.mjs';
import { storeProblems } from '../../scripts/lib/store-rules.mjs';
import { storeZip } from '../../scripts/lib/store-zip.mjs';
import { BUILD } from '../support/chromium';

const project = JSON.parse(readFileSync('package.json', 'utf8'));

test("the store's zip is the whole build without the key, and each rule would catch a fault in it", () => {
  const { name, bytes } = storeZip(BUILD);
  const files = new Map(Object.entries(unzipSync(bytes)).map(([path, file]) => [path, Buffer.from(file)]));
  const built = readFolder(BUILD);
  const { key, ...manifest } = JSON.parse(String(built.get('manifest.json')));
  expect(name).toBe(`neocash-${project.version}-chrome.zip`);
  expect(key).toBeTruthy();
  expect(JSON.parse(String(files.get('manifest.json')))).toEqual(manifest);
  expect([...built.keys()].filter((path) => !files.get(path)?.equals(built.get(path)))).toEqual([
    'manifest.json',
  ]);
  expect(storeProblems(files)).toEqual([]);

  const small = [...files].filter(([path]) => !path.endsWith('.js'));
  const changed = (fields) => ['manifest.json', JSON.stringify({ ...manifest, ...fields })];
  for (const [path, content, problem] of [
    ['a.js.map', '{}', 'does not belong'],
    ['chunks/a.spec.js', '', 'does not belong'],
    ['.env', '', 'does not belong'],
    ['a.js', '//# sourceMappingURL=data:,', 'a source map'],
    ['a.js', readFileSync('node_modules/fake-indexeddb/build/esm/FDBFactory.js'), 'test code'],
    ['a.js', readFileSync('tests/fake-anthropic/reply.ts'), 'test code'],
    ['a.html', '<script defer src="//cdn.example/a.js"></script>', 'remote code'],
    ['a.js', 'await import(`https://cdn.example/a.js`)', 'remote code'],
    ['a.js', 'import{a}from"https://cdn.example/a.js"', 'remote code'],
    ['a.css', '@import url(https://cdn.example/a.css);', 'remote code'],
    [...changed({ key }), 'no key'],
    [...changed({ name: 'n'.repeat(76) }), 'a name'],
    [...changed({ description: 'd'.repeat(133) }), 'a description'],
    [...changed({ version: '1.0.0-beta' }), 'a version'],
    [...changed({ minimum_chrome_version: undefined }), 'minimum_chrome_version'],
    [...changed({ icons: { ...manifest.icons, 128: manifest.icons[48] } }), 'icons'],
    [
      ...changed({ content_security_policy: { extension_pages: "script-src 'self' http://localhost" } }),
      'policy',
    ],
  ]) {
    const problems = storeProblems(new Map([...small, [path, Buffer.from(content)]]));
    expect(problems, `${path}: ${problem}`).toEqual([expect.stringContaining(problem)]);
  }
});

test('the build holds the licence of each library and font', () => {
  const notices = readFileSync(`${BUILD}/${NOTICES_FILE}`, 'utf8');
  for (const folder of [...Object.keys(project.dependencies), 'jszip', 'tailwindcss']) {
    const { name, version } = JSON.parse(readFileSync(`node_modules/${folder}/package.json`, 'utf8'));
    expect(notices.includes(`\n${name} ${version} (`), name).toBe(true);
  }
  for (const folder of [
    'react',
    'pdfjs-dist',
    '@fontsource-variable/inter',
    '@fontsource-variable/fraunces',
  ]) {
    expect(notices.includes(readFileSync(`node_modules/${folder}/LICENSE`, 'utf8').trim()), folder).toBe(
      true,
    );
  }
});
