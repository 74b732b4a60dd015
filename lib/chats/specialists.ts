import type { Specialist } from '../store/records/chat';

export const SPECIALIST_NAMES: Record<Specialist, string> = {
  generalist: 'Generalist',
  tax: 'Tax specialist',
  portfolio: 'Portfolio specialist',
  budget: 'Budget specialist',
  estate: 'Estate specialist',
};
