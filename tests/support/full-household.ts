import { watchSignals } from '@/lib/assistant/signals/service';
import { editBudget } from '@/lib/budgets/plans';
import { saveDraft } from '@/lib/chats/drafts';
import { saveDebt, setPayoffPlan } from '@/lib/debts/terms';
import { editGoal } from '@/lib/goals/edit';
import { createGoal } from '@/lib/goals/goals';
import { saveHolding, setTarget } from '@/lib/investments/holdings';
import { storeFetchedPrices } from '@/lib/investments/prices';
import { readRows } from '@/lib/ledger/rows';
import { addRule, saveCategory } from '@/lib/ledger/rules';
import { addTransaction, deleteTransaction, updateTransaction } from '@/lib/ledger/transactions';
import { addMemory } from '@/lib/memory/memories';
import { setRate } from '@/lib/rates/rates';
import { saveRecurring } from '@/lib/recurring/decisions';
import { requestsLogged } from '@/lib/requests/logged-fetch';
import { startReview } from '@/lib/reviews/reviews';
import { tendReviews } from '@/lib/reviews/upkeep';
import { updateSettings } from '@/lib/settings/settings';
import { configure } from '@/lib/signals/configuration';
import { kindOf } from '@/lib/signals/kinds';
import { addSignals } from '@/lib/signals/signals';
import { purgeDeleted } from '@/lib/store/purge';
import { BY_USER } from '@/lib/store/records/activity';
import { connectedHousehold, isAfterTurn } from './household';
import { imported } from './money';
import { call, scriptReview } from './reviews';

const MARCH = ['2025-03-01', '2025-03-31'];
const DATE = '2025-03-31';

async function fillLedger(db) {
  const rows = [
    ['2025-03-03', 3200, 'SAMPLE PAYROLL'],
    ['2025-03-05', -4.5, 'CORNER CAFÉ ☕'],
    ['2025-03-05', -4.5, 'CORNER CAFÉ ☕'],
    ['2025-03-12', -120, 'SAMPLE MARKET'],
    ['2025-03-20', -500, 'TRANSFER TO SAVINGS'],
    ['2025-03-28', -9.99, 'SAMPLE STREAMING'],
  ];
  const { id: accountId } = await imported(db, MARCH, rows, { closing: 2561.01, hash: 'sample' });
  await imported(db, MARCH, [['2025-03-20', 500, 'TRANSFER FROM CHECKING']], {
    number: '2222',
    name: 'Savings',
  });
  const categoryId = await saveCategory(db, BY_USER, { name: 'Coffee', kind: 'spending' });
  await addRule(db, BY_USER, { match: 'text', pattern: 'CORNER', categoryId });
  const stored = await readRows(db);
  const row = (amount) => stored.find((one) => one.amount === amount).id;
  const splits = [
    { amount: -9000, categoryId: 'groceries' },
    { amount: -3000, categoryId },
  ];
  await updateTransaction(db, BY_USER, row(-12000), { splits, date: '2025-02-28', note: 'Sample note' });
  await deleteTransaction(db, BY_USER, row(-999));
  await addTransaction(db, BY_USER, { accountId, date: DATE, amount: -1500, payee: 'Sample barber' });
  await editBudget(db, BY_USER, { month: '2025-03', set: [{ categoryId, amount: 4000, rollover: false }] });
  const rent = { accountId, payee: 'Sample landlord', amount: -140000 };
  await saveRecurring(db, BY_USER, { ...rent, cadence: 'monthly', nextDate: '2025-04-01' });
}

async function fillWorth(db) {
  const loan = {
    account: { name: 'Sample loan', kind: 'loan', currency: 'USD' },
    value: { amount: 800000, date: DATE },
  };
  await saveDebt(db, BY_USER, loan, { annualRate: '6.5', payment: 25000, borrowed: null, paidInFull: false });
  await setPayoffPlan(db, BY_USER, 'USD', { strategy: 'avalanche', extra: 5000 });
  const fund = { name: 'Sample fund', symbol: 'SMPL', quantity: '10', price: '100', date: DATE };
  await saveHolding(
    db,
    BY_USER,
    { name: 'Sample broker', kind: 'investment', currency: 'USD' },
    { ...fund, security: { assetClass: 'stocks', isFund: true } },
  );
  await setTarget(db, BY_USER, { stocks: 80, bonds: 20 });
  await storeFetchedPrices(db, [{ symbol: 'SMPL', currency: 'USD', price: '101.5', date: '2025-04-01' }]);
  await setRate(db, BY_USER, { base: 'EUR', quote: 'USD', rate: '1.08', date: DATE });
}

async function fillChats(home) {
  const { db, fake } = home;
  const input = { title: 'Emergency fund', currency: 'USD', targetAmount: 1_500_000 };
  const goal = await createGoal(db, BY_USER, input, { withClaude: true });
  await home.jobs.drain();
  await editGoal(db, goal.id, {
    values: [{ metricId: 'current_amount', value: '2000' }],
    newItems: [{ kind: 'action', text: 'Open a savings account', priority: 'high' }],
  });
  const quote = 'I put my $5,000 bonus into savings';
  const finding = {
    goalId: goal.id,
    summary: 'You put a $5,000 bonus into savings',
    quote,
    category: 'income',
    extractedValues: [{ metricId: 'amount_added', value: '5000' }],
    actionItems: [],
    insights: [],
  };
  fake.onStructured((body) =>
    isAfterTurn(body) ? { title: null, memories: [], findings: [finding] } : undefined,
  );
  fake.reply({ thinking: 'A sample thought.', text: 'Well done.' });
  await home.ask(quote);
  fake.onStructured(() => undefined);

  const memory = await addMemory(db, BY_USER, {
    type: 'fact',
    category: 'family',
    content: 'Has two children.',
  });
  home.chatId = null;
  await home.attach('lease.txt', 'A sample lease. The rent is $1,400 a month.');
  fake.reply({ tools: [{ name: 'forget_memory', input: { id: memory.id } }] }, 'That waits for your click.');
  await home.ask('Read my lease, and forget my children.');
  await saveDraft(db, home.chatId, { text: 'A sample draft' });
  await home.attach('waiting.txt', 'A sample file that was never sent.');
}

async function fillSignals({ db, fake }) {
  const condition = 'The sample contribution limit has risen';
  const configuration = await configure(db, kindOf({ kind: 'question' }), { condition });
  await addSignals(db, BY_USER, [{ configuration }]);
  const search = { query: 'limit', results: [{ url: 'https://agency.example/limits', title: 'Limits' }] };
  fake.reply({ search, citations: true, text: 'It has.\nVERDICT: YES' });
  await watchSignals(db).check('scheduled');
}

async function fillReviews({ db, fake, jobs }) {
  const input = { type: 'decision', category: 'goals', content: 'Build the reserve first.' };
  scriptReview(fake, { budget: [call('save_memory', input)] });
  await startReview(db, BY_USER, { task: 'budget_optimization', goalIds: [] });
  await jobs.drain();
  await tendReviews(db);
}

/** A sample household with rows in every table that is backed up, made as the product makes them. */
export async function fullHousehold() {
  const home = await connectedHousehold();
  await updateSettings(home.db, { welcomed: true, currency: 'USD', country: 'US' });
  await fillLedger(home.db);
  await fillWorth(home.db);
  await purgeDeleted(home.db, Number.MAX_SAFE_INTEGER);
  await fillSignals(home);
  await fillChats(home);
  await fillReviews(home);
  await requestsLogged();
  return home;
}
