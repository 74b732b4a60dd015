import type { Agent, Analyst, ReviewTask } from '../store/records/review';

interface Task {
  name: string;
  about: string;
  analysts: Analyst[];
}

const ALL: Analyst[] = ['tax', 'portfolio', 'budget', 'estate'];

export const TASKS: Record<ReviewTask, Task> = {
  financial_health_check: {
    name: 'Health check',
    about: 'Four analysts, and your five best next steps',
    analysts: ALL,
  },
  cross_goal_report: {
    name: 'Goals review',
    about: 'How your goals help and hinder each other, and which comes first',
    analysts: ALL,
  },
  budget_optimization: {
    name: 'Budget review',
    about: 'Where the money goes, and what could be freed',
    analysts: ['budget'],
  },
  portfolio_analysis: {
    name: 'Portfolio review',
    about: 'Your mix, its risks and its costs',
    analysts: ['portfolio'],
  },
  tax_review: { name: 'Tax review', about: 'What you can still do, and by when', analysts: ['tax'] },
  estate_review: {
    name: 'Estate review',
    about: 'Wills, beneficiaries and cover for those who depend on you',
    analysts: ['estate'],
  },
};

export const TASK_ORDER = Object.keys(TASKS) as ReviewTask[];

export const AGENTS: Record<Agent, { name: string; description: string }> = {
  tax: { name: 'Tax analyst', description: 'Looks at income, allowances and deadlines' },
  portfolio: { name: 'Portfolio analyst', description: 'Looks at holdings, mix and risk' },
  budget: { name: 'Budget analyst', description: 'Looks at spending, bills and debts' },
  estate: { name: 'Estate analyst', description: 'Looks at dependants, cover and papers' },
  orchestrator: { name: 'Lead adviser', description: 'Weighs their advice and makes one plan' },
};

/** A lone analyst's report needs nobody to reconcile it. */
export function agentsOf(task: ReviewTask): Agent[] {
  const { analysts } = TASKS[task];
  return analysts.length > 1 ? [...analysts, 'orchestrator'] : analysts;
}
