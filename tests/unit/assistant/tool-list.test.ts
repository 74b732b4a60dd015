import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TOOLS } from '@/lib/assistant/tools';

const FOLDER = 'lib/assistant/tools';

test('every tool is listed, under the name of its file', () => {
  const written = readdirSync(FOLDER)
    .filter((file) => /= (read|write)Tool\(/.test(readFileSync(`${FOLDER}/${file}`, 'utf8')))
    .map((file) => file.replace('.ts', '').replaceAll('-', '_'));
  expect(TOOLS.map(({ name }) => name).sort()).toEqual(written.sort());
});
