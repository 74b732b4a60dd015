import { plural } from '../../finance/wording';
import type { Origin } from '../../store/records/activity';
import type { GoalItem, GoalMeta } from '../../store/records/goal';
import type { Change } from '../../store/write';
import type { GoalState } from '../state';

/** One change to a goal, worked out but not made. */
export interface Step {
  /** Before and after, in plain words. It reads differently once what it would replace has changed. */
  summary: string;
  /** It replaces or removes something that the user entered. */
  replacesUsers: boolean;
  /** What to log instead, where the summary names another record and would be a copy of it. */
  brief?: string;
  /** The kind of item that it adds. */
  adds?: GoalItem['kind'];
  apply: (change: Change) => Promise<void>;
}

/** Gathers the steps of an edit. `state` is the goal as it will be after those so far. */
export class GoalPlan {
  readonly steps: Step[] = [];
  /** What was asked for and is already so. */
  readonly unchanged: string[] = [];
  /** What was asked for and cannot be done, each with its reason. The rest still stands. */
  readonly refused: string[] = [];
  readonly state: GoalState;

  constructor(
    state: GoalState,
    readonly origin: Origin,
  ) {
    this.state = structuredClone(state);
  }

  get goal(): GoalMeta {
    return this.state.goal;
  }

  get byUser(): boolean {
    return this.origin.actor === 'user';
  }

  /** A step on the goal's own record. `more` writes whatever goes with it. */
  patch(summary: string, replacesUsers: boolean, patch: Partial<GoalMeta>, more?: Step['apply']): Step {
    Object.assign(this.goal, patch);
    const step: Step = {
      summary,
      replacesUsers,
      apply: async (change) => {
        await change.update('goals', this.goal.id, patch);
        await more?.(change);
      },
    };
    this.steps.push(step);
    return step;
  }

  /** The part of a patch that marks a field as the user's when they set it, and no longer when Claude does. */
  claim(field: keyof GoalMeta): Pick<GoalMeta, 'setByUser'> {
    const others = this.goal.setByUser.filter((one) => one !== field);
    return { setByUser: this.byUser ? [...others, field] : others };
  }

  /** For a glance after the fact: new actions and insights are only counted. */
  brief(): string[] {
    const counts = (['action', 'insight'] as const).flatMap((kind) => {
      const count = this.steps.filter(({ adds }) => adds === kind).length;
      return count === 0 ? [] : plural(count, kind);
    });
    const others = this.steps.flatMap(({ adds, brief, summary }) => (adds ? [] : (brief ?? summary)));
    return counts.length === 0 ? others : [...others, `Added ${counts.join(' and ')}`];
  }

  async apply(change: Change): Promise<void> {
    for (const step of this.steps) await step.apply(change);
  }
}
