import { usePanel } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { editGoal, type GoalEdit } from '@/lib/goals/edit';

/** Makes an edit of the user's. One that is given a name is announced, with Undo. */
export function useEdit(goalId: string): (edit: GoalEdit, name?: string) => Promise<void> {
  const { db } = usePanel();
  return async (edit, name) => {
    const entry = await editGoal(db, goalId, edit, name);
    if (name) offerUndo(db, entry);
  };
}
