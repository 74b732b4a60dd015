import type * as z from 'zod';
import { type AccountInput, isDebt, listAccounts } from '../../ledger/accounts';
import { openConverter } from '../../rates/converter';
import type { Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import type { Account, AccountKind } from '../../store/records/account';
import type { Activity } from '../../store/records/activity';
import { type Ref, refTo } from '../../store/records/common';
import type { PlannedChange, ToolContext, ToolOutput } from '../tools/tool';
import { isNamed, named } from './given';

export type Plan = PlannedChange | ToolOutput;
export type Planner<Schema> = (input: z.infer<Schema>, context: ToolContext) => Promise<Plan>;

export const UNCHANGED: ToolOutput = { label: 'Already set', text: 'Nothing changed: it is so already.' };

/** The summary gives what is replaced too, so a change that waits for a click lapses once that has changed. */
export function planned(
  summary: string,
  destructive: boolean,
  refs: Ref[],
  make: () => Promise<Activity | null>,
): PlannedChange {
  return {
    summary,
    destructive,
    refs,
    async apply() {
      const entry = await make();
      // What the model asked for is no source for a figure.
      return entry
        ? { label: entry.action, text: `Done: ${summary}.`, facts: '', refs: [...refs, ...entry.refs] }
        : UNCHANGED;
    },
  };
}

export function fromTo(before: string | null | undefined, after: string): string {
  return before && before !== after ? `from ${before} to ${after}` : `to ${after}`;
}

export interface ChosenAccount extends AccountInput {
  existing: Account | undefined;
  /** For the domain's functions. */
  where: AccountInput | { id: string };
  refs: Ref[];
}

/** The open account of that name. One is added only when `kind` is given, so a misspelt name counts nothing twice. */
export async function chooseAccount(
  db: Database,
  name: string,
  kind?: AccountKind | null,
  currency?: string | null,
): Promise<ChosenAccount> {
  const open = (await listAccounts(db)).filter(({ closed }) => !closed);
  if (kind && !open.some((account) => isNamed(account.name, name))) {
    const where = { name, kind, currency: currency ?? (await openConverter(db)).currency };
    return { ...where, existing: undefined, where, refs: [] };
  }
  const existing = named(open, name, 'account');
  if (currency && currency !== existing.currency)
    throw new InputError(`${existing.name} is in ${existing.currency}, not ${currency}.`);
  if (kind && isDebt(kind) !== isDebt(existing.kind))
    throw new InputError(`${existing.name} is of the kind ${existing.kind}. Use another name.`);
  return { ...existing, existing, where: { id: existing.id }, refs: [refTo('accounts', existing.id)] };
}
