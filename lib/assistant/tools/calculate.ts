import * as z from 'zod';
import { EXPRESSION_SYNTAX } from '../../finance/calculators/expression';
import { workOut } from '../../finance/calculators/reports/arithmetic';
import { calculationOutput } from './calculation-output';
import { readTool } from './tool';

export const calculate = readTool({
  name: 'calculate',
  description: `Do arithmetic in exact decimals. Use it for every sum, difference, share or conversion that you state, however easy: the user sees an amount that no tool or source gave marked as not computed. Write the whole working from the source's own numbers, not a result that you worked out. It takes ${EXPRESSION_SYNTAX}.`,
  input: z.object({ expression: z.string().describe('Such as (1850 + 240.50) * 12.') }),
  label: 'Calculating',
  run: async ({ expression }) => calculationOutput(() => workOut(expression)),
});
