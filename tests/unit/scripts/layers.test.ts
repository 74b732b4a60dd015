import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const lib = (names) => names.split(' ').map((name) => `lib/${name}`);

// Top to bottom. A folder may import its own layer and those below.
const LAYERS = [
  ['entrypoints'],
  ['components'],
  lib('assistant capture sample'),
  lib('claude'),
  lib(
    'chats memory backup requests library inbox search settings usage market ledger budgets recurring debts investments net-worth rates figures goals reviews signals',
  ),
  lib('platform'),
  lib('store'),
  lib('statements'),
  lib('documents'),
  lib('finance privacy'),
];
const FOLDERS = LAYERS.flat();
const depth = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));

/** Lints the files under the project's own configuration, and returns the lines that break a rule. */
function flagged(files: Record<string, string[]>, rule: string): string[] {
  const root = mkdtempSync(join(tmpdir(), 'neocash-lint-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const { $schema: _, vcs: __, ...config } = JSON.parse(readFileSync('biome.json', 'utf8'));
  for (const [path, lines] of Object.entries({ ...files, 'biome.json': [JSON.stringify(config)] })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), lines.join('\n'));
  }
  const args = [
    resolve('node_modules/@biomejs/biome/bin/biome'),
    'lint',
    '--reporter=json',
    '--max-diagnostics=none',
  ];
  const { stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 26 });
  return JSON.parse(stdout)
    .diagnostics.filter(({ category }) => category.endsWith(rule))
    .map(({ location }) => [location.path.replaceAll('\\', '/'), location.start.line])
    .map(([path, line]) => `${path}: ${files[path][line - 1]}`)
    .sort();
}

test('every folder of lib/ has a layer', () => {
  const folders = readdirSync('lib', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => `lib/${name}`).filter((folder) => depth(folder) < 0)).toEqual([]);
});

test('lint refuses exactly the imports that point upwards, however they are written', () => {
  const files = {};
  const forbidden = [];
  for (const from of FOLDERS) {
    for (const file of [`${from}/a.ts`, `${from}/nested/a.ts`]) {
      files[file] = [];
      const plant = (line, isForbidden) => {
        files[file].push(line);
        if (isForbidden) forbidden.push(`${file}: ${line}`);
      };
      for (const to of [...FOLDERS.filter((folder) => folder !== from), 'tests']) {
        const path = posix.relative(dirname(file), to);
        const upwards = depth(to) < depth(from);
        plant(`import '@/${to}/x';`, upwards);
        plant(`export * from '${path}/deep/x';`, upwards);
        plant(`await import('${path}/x');`, upwards);
        if (to.startsWith('lib/')) plant(`import type {} from '${path}';`, upwards);
      }
      for (const name of ['react', 'react-dom/client']) plant(`import '${name}';`, from.startsWith('lib/'));
      for (const name of ['sdk', 'sdk/helpers/zod'])
        plant(`import '@anthropic-ai/${name}';`, from !== 'lib/claude');
      for (const name of ['dexie', 'wxt/browser'])
        plant(`import '${name}';`, depth(from) > depth('lib/store'));
    }
  }
  expect(flagged(files, 'noRestrictedImports')).toEqual(forbidden.sort());
});

test('lint refuses an import cycle and a floating promise', () => {
  const files = {
    'lib/goals/a.ts': ["import { save } from '../ledger/b';", 'export const a = 1;', 'save();'],
    'lib/ledger/b.ts': [
      "import { a } from '../goals/a';",
      'export async function save(): Promise<number> { return a; }',
    ],
  };
  expect(flagged(files, 'noImportCycles')).toHaveLength(2);
  expect(flagged(files, 'noFloatingPromises')).toEqual(['lib/goals/a.ts: save();']);
});
