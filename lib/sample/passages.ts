import { maskFor } from '../assistant/masking';
import { queryTransactions } from '../assistant/tools/query-transactions';
import { readFinances } from '../assistant/tools/read-finances';
import { resultOf } from '../assistant/tools/results';
import type { ReadTool } from '../assistant/tools/tool';
import { type DebtStatus, readDebts } from '../debts/debts';
import { type CalendarDate, formatDate, monthOf, monthRange, shiftMonth } from '../finance/dates';
import { formatPercent } from '../finance/format-numbers';
import { formatMoney, type Minor } from '../finance/money';
import { readPortfolio } from '../investments/portfolio';
import { listCategories } from '../ledger/categories';
import { readLines } from '../ledger/lines';
import { totalsBy } from '../ledger/totals';
import type { Database } from '../store/database';
import type { Round } from '../store/records/message';

/** Words written for the sample, around figures from its real tool results, so that each figure can be traced. */
export interface Passage {
  rounds: Round[];
  text: string;
}

const money = (amount: Minor): string => formatMoney(amount, 'USD');

async function lookUp(db: Database, tool: ReadTool, input: object): Promise<Round[]> {
  const call = { id: `toolu_${crypto.randomUUID()}`, name: tool.name, input };
  const mask = maskFor({ masking: true });
  const output = await tool.run(input, { db, mask, origin: { actor: 'assistant' } });
  return [
    {
      blocks: [{ type: 'tool_use', ...call }],
      results: [await resultOf(call, output, { db, origin: { actor: 'assistant' }, mask })],
      epoch: 0,
    },
  ];
}

export async function onSpending(db: Database, today: CalendarDate): Promise<Passage> {
  const range = monthRange(shiftMonth(monthOf(today), -1));
  const lines = (await readLines(db, range)).filter(({ flow }) => flow === 'spending');
  const groups = totalsBy(lines, ({ categoryId }) => categoryId).sort((a, b) => b.spending - a.spending);
  const names = new Map((await listCategories(db)).map(({ id, name }) => [id, name.toLowerCase()]));
  const total = groups.reduce((sum, { spending }) => sum + spending, 0);
  const largest = groups.slice(0, 2).map(({ key, spending }) => `${names.get(key)} at ${money(spending)}`);
  const dining = groups.find(({ key }) => key === 'dining')?.spending ?? 0;
  return {
    rounds: await lookUp(db, queryTransactions, { ...range, flow: 'spending', groupBy: ['category'] }),
    text: `You spent **${money(total)}** in ${formatDate(range.from, { month: 'long' })}. The largest parts are fixed: ${largest.join(', and ')}.\n\nEating out, at ${money(dining)}, is the easiest to change. Cooking one more evening a week would speed up your emergency fund.`,
  };
}

export async function onDebts(db: Database, today: CalendarDate): Promise<Passage> {
  const { debts } = await readDebts(db, today);
  const named = (name: string): DebtStatus | undefined => debts.find(({ account }) => account.name === name);
  const owed = (name: string): string => money(named(name)?.owed ?? 0);
  const rate = (name: string): string => formatPercent(named(name)?.terms?.annualRate ?? 0);
  return {
    rounds: await lookUp(db, readFinances, { section: 'debts' }),
    text: `**The car loan.** At ${rate('Car loan')} it is your dearest debt, with ${owed('Car loan')} left.\n\nThe student loan is smaller, at ${owed('Student loan')}, and clearing it would feel good sooner. But it costs only ${rate('Student loan')}, so each extra dollar saves more on the car. Leave the mortgage on its schedule until both are gone.`,
  };
}

export async function onInvestments(db: Database, today: CalendarDate): Promise<Passage> {
  const { value } = await readPortfolio(db, today);
  return {
    rounds: await lookUp(db, readFinances, { section: 'investments' }),
    text: `Your ${money(value.amount)} is spread over broad index funds, with no single company to worry about.\n\nYou hold less in bonds than your target. Point new 401(k) money at the bond fund, and nothing needs to be sold.`,
  };
}
