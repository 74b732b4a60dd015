import { expect, test } from 'vitest';
import { COUNTRIES } from '@/lib/settings/locale';

test('each country is offered once', () => {
  const names = new Intl.DisplayNames('en', { type: 'region' });
  const offered = COUNTRIES.map((code) => names.of(code));
  expect(offered).toContain('Curaçao');
  expect(offered).toEqual([...new Set(offered)]);
});
