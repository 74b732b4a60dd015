import { expect, test } from 'vitest';
import { formatCost } from '@/components/ui/format';

test('a cost shows a part of a cent, unless it is too small to matter', () => {
  expect([1, 700, 3400, 420_000].map(formatCost)).toEqual(['$0.00', '$0.0007', '$0.003', '$0.42']);
});
