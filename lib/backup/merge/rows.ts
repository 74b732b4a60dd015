/** Merges the ledger row by row and lays the blocks anew, since a row may lie in another month on each side. */
import { blockIdOf, blockOf } from '../../store/blocks';
import { type Block, type Transaction, transactionSchema } from '../../store/records/transaction';
import { byId, onlyIn } from '../contents';
import { type Edits, type Lead, unlessSame } from './fields';

type Field = keyof Transaction;

/** What a person can change. The fields of a group depend on each other, so they come from one side. */
const EDITED: Field[][] = [
  ['date'],
  ['payee'],
  ['note'],
  ['amount', 'splits'],
  ['categoryId', 'categorisedBy'],
  ['transferId', 'pairedByHand'],
];

const union = (a: string[] = [], b: string[] = []): string[] => [...new Set([...a, ...b])];

/** The booked form outranks the pending one, and the bank's account of a row outranks a typed one. */
const rankOf = ({ pending, layout }: Transaction): number => (pending ? 1 : layout ? 2 : 0);

function mergeRow(ours: Transaction, theirs: Transaction, lead: Lead): Transaction {
  const isTheirs = rankOf(theirs) > rankOf(ours);
  const [base, other] = isTheirs ? [theirs, ours] : [ours, theirs];
  const row = { ...base };
  for (const group of EDITED) {
    const theirLead = group.map(lead).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
    const isUnset =
      (base[group[0] as Field] ?? null) === null && !(group[0] === 'transferId' && base.pairedByHand);
    const isByHand =
      group[0] === 'categoryId' && other.categorisedBy === 'user' && base.categorisedBy !== 'user';
    if (theirLead === 0 ? isUnset || isByHand : theirLead > 0 !== isTheirs)
      Object.assign(row, Object.fromEntries(group.map((field) => [field, other[field]])));
  }
  const { date, amount, payee } = base;
  if (base.layout && (row.date !== date || row.amount !== amount || row.payee !== payee))
    row.original ??= { date, amount, payee };
  row.enteredAt ??= other.enteredAt;
  row.trade ??= other.trade;
  const wasPosted = other.pending && !base.pending;
  if (!wasPosted) row.sources = union(ours.sources, theirs.sources);
  const { date: heldOn, amount: held } = other.original ?? other;
  const earlier = wasPosted
    ? { date: heldOn, amount: held, description: other.description, sources: other.sources }
    : other.wasPending;
  if (earlier)
    row.wasPending = {
      ...(base.wasPending ?? earlier),
      sources: union(base.wasPending?.sources, earlier.sources),
    };
  return row;
}

export function mergeBlocks(ours: Block[], theirs: Block[], edits: Edits): Block[] {
  const rows = byId(ours.flatMap((block) => block.rows));
  for (const their of theirs.flatMap((block) => block.rows)) {
    const our = rows.get(their.id);
    if (!our) rows.set(their.id, their);
    else if (unlessSame(our, their) !== our) {
      const row = mergeRow(our, their, edits.of('transactions', our.id));
      transactionSchema.parse(row);
      rows.set(our.id, unlessSame(our, row));
    }
  }
  // Each side may have paired a row with a different one.
  for (const { transferId, ...alone } of rows.values()) {
    if (transferId && rows.get(transferId)?.transferId !== alone.id) rows.set(alone.id, alone);
  }

  const [our, their] = [byId(ours), byId(theirs)];
  const placed = Map.groupBy(rows.values(), blockIdOf);
  return [...new Set([...our.keys(), ...their.keys(), ...placed.keys()])].flatMap((id) => {
    const before = our.get(id);
    const marks = before?.deleted ?? [];
    const deleted = [...marks, ...onlyIn(their.get(id)?.deleted ?? [], marks)].filter(
      (mark) => !rows.has(mark.id),
    );
    const block = blockOf(id, placed.get(id) ?? [], deleted);
    if (block.rows.length + deleted.length === 0) return [];
    return before ? unlessSame(before, block) : block;
  });
}
