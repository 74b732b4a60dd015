import { InputError } from '../../store/input-error';
import { calculate } from './calculate';
import { createGoal } from './create-goal';
import { forgetMemory } from './forget-memory';
import { getGoals } from './get-goals';
import { manageSignals } from './manage-signals';
import { queryTransactions } from './query-transactions';
import { readDocument } from './read-document';
import { readFinances } from './read-finances';
import { runCalculator } from './run-calculator';
import { runReview } from './run-review';
import { saveMemory } from './save-memory';
import { searchDocuments } from './search-documents';
import { searchMemories } from './search-memories';
import type { Tool } from './tool';
import { updateFinances } from './update-finances';
import { updateGoal } from './update-goal';

/** The order is part of every request's cached prefix. */
export const TOOLS: Tool[] = [
  saveMemory,
  forgetMemory,
  searchMemories,
  searchDocuments,
  readDocument,
  queryTransactions,
  readFinances,
  updateFinances,
  getGoals,
  createGoal,
  updateGoal,
  manageSignals,
  calculate,
  runCalculator,
  runReview,
];

export function toolNamed(name: string): Tool {
  const tool = TOOLS.find((candidate) => candidate.name === name);
  if (!tool)
    throw new InputError(
      `There is no tool named ${name}. Use one of: ${TOOLS.map((one) => one.name).join(', ')}.`,
    );
  return tool;
}
