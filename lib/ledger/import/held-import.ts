import type { Statement } from '../../statements/statement';
import { type LaidOut, layOut } from '../../store/blocks';
import type { Database } from '../../store/database';
import { type Imported, type ImportOptions, importStatement } from './commit';
import type { Plan } from './plan';
import { movesOf } from './workspace';

/** An import between its preview and the click. */
export class HeldImport {
  private laying?: Promise<[PromiseSettledResult<LaidOut>]>;

  constructor(
    private readonly db: Database,
    private readonly statement: Statement,
    private readonly plan: Plan,
    private readonly options: ImportOptions,
  ) {}

  /** Validates and lays out the rows while the user reads. Where that fails, the commit tries again and says why. */
  async prepare(): Promise<LaidOut | undefined> {
    this.laying ??= Promise.allSettled([layOut(this.db, movesOf(this.plan.space))]);
    const [result] = await this.laying;
    return result.status === 'fulfilled' ? result.value : undefined;
  }

  /** `names` are for new accounts, by their place in the statement. */
  async commit(names: Record<number, string> = {}, onStep?: ImportOptions['onStep']): Promise<Imported> {
    const { db, statement, plan, options } = this;
    const choices = plan.parts.map((_, at) => ({ ...options.choices?.[at], name: names[at] }));
    // An account's name is evidence for its transfers, so a new name needs a new plan.
    const laid = Object.keys(names).length === 0 ? await this.prepare() : undefined;
    return importStatement(db, statement, { ...options, choices, onStep }, { plan, laid });
  }
}
