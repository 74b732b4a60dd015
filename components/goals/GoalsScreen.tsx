import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { GoalList } from './GoalList';
import { GoalPage } from './GoalPage';

export default function GoalsScreen(): ReactNode {
  const { location, target } = usePanel();
  const goalId = target?.id ?? location.section;
  return goalId ? <GoalPage key={goalId} goalId={goalId} /> : <GoalList />;
}
