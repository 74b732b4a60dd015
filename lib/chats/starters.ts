import type { GoalCategory } from '../store/records/goal';

export const STARTERS: Record<GoalCategory, { name: string; questions: string[] }> = {
  budgeting: {
    name: 'Budgeting',
    questions: [
      'Where did my spending go last month?',
      'Help me build a budget I will keep to',
      'How big should my emergency fund be?',
      'Find subscriptions I could do without',
    ],
  },
  debt: {
    name: 'Debt',
    questions: [
      'Which debt should I pay off first?',
      'Should I pay down debt or save first?',
      'Is it worth refinancing my loan?',
      'Plan my way out of credit card debt',
    ],
  },
  investing: {
    name: 'Investing',
    questions: [
      'Is my portfolio well diversified?',
      'How do I start investing a little each month?',
      'What are my investments costing me in fees?',
      'When should I rebalance?',
    ],
  },
  tax: {
    name: 'Tax',
    questions: [
      'Roughly how much tax will I owe this year?',
      'What can I still do to lower my taxes?',
      'Is my withholding about right?',
      'Which deductions might I be missing?',
    ],
  },
  retirement: {
    name: 'Retirement',
    questions: [
      'Am I on track to retire?',
      'How much should I save for retirement each month?',
      'Which retirement account should I fill first?',
      'What would it take to retire five years early?',
    ],
  },
  estate: {
    name: 'Estate',
    questions: [
      'Do I need a will, a trust, or both?',
      'Help me review my beneficiaries',
      'How much life insurance does my family need?',
      'I have inherited money. What comes first?',
    ],
  },
  'life-events': {
    name: 'Life events',
    questions: [
      'How much house can I afford?',
      'We are expecting a baby. How do we prepare?',
      'We are getting married. Should we merge our money?',
      'Help me compare two job offers',
    ],
  },
  business: {
    name: 'Business',
    questions: [
      'Can I afford to go freelance?',
      'How much should I pay myself from my business?',
      'How do I plan around an uneven income?',
      'What should my business keep in reserve?',
    ],
  },
};
