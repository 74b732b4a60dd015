/**
 * Decides when signals are checked. Invariants:
 * 1. A signal is checked by one run at a time, and no signal waits for another's source.
 * 2. Nothing is owed in memory: after any gap, each overdue signal is checked once.
 */
import { browser } from 'wxt/browser';
import { keepAlive } from '../platform/keep-alive';
import type { Database } from '../store/database';
import type { SignalRecord } from '../store/records/signal';
import { announce } from './announce';
import { type CheckOptions, checkSignal } from './check';
import { CHECK_MINUTES, isDue } from './due';

export const SIGNALS_ALARM = 'signals';

/** `due` skips a signal that nothing has changed for. `forced` also fetches its market figure afresh. */
export type Urgency = 'due' | 'scheduled' | 'forced';

/** These wait on the network or the API. */
const isRemote = ({ type }: SignalRecord): boolean => ['market', 'question'].includes(type);

/** A browser can lose its alarms at any start or update. */
export async function ensureSignalsAlarm(): Promise<void> {
  if (!(await browser.alarms.get(SIGNALS_ALARM)))
    await browser.alarms.create(SIGNALS_ALARM, { periodInMinutes: CHECK_MINUTES });
}

/** To half a minute from now, the soonest that Chrome allows. */
export async function bringSignalsAlarmForward(): Promise<void> {
  await browser.alarms.create(SIGNALS_ALARM, { delayInMinutes: 0.5, periodInMinutes: CHECK_MINUTES });
}

export class SignalWatch {
  private readonly turns = new Map<string, Promise<unknown>>();
  private raised: string[] = [];

  constructor(
    private readonly db: Database,
    private readonly prepare?: CheckOptions['prepare'],
  ) {}

  /** Checks the signals that are watching, or only the one named, and announces what fired. */
  check(urgency: Urgency, only?: string): Promise<void> {
    return keepAlive(async () => {
      const signals = (await this.db.signals.where({ active: 1 }).toArray()).filter(
        ({ id }) => !only || id === only,
      );
      const moments: CheckOptions['moments'] = new Map();
      const remote = signals.filter(isRemote).map((signal) => [signal]);
      // The local ones are announced together, so that an import raises one notification and not five.
      const batches = [signals.filter((signal) => !isRemote(signal)), ...remote];
      await Promise.all(
        batches.map(async (batch) => {
          for (const { id } of batch) await this.inTurn(id, () => this.checkOne(id, urgency, moments));
          await this.inTurn('announce', async () => {
            this.raised = await announce(this.db, this.raised);
          });
        }),
      );
    });
  }

  private async checkOne(id: string, urgency: Urgency, moments: CheckOptions['moments']): Promise<void> {
    const signal = await this.db.signals.get(id);
    if (!signal?.active || (urgency === 'due' && !(await isDue(this.db, signal)))) return;
    await checkSignal(this.db, signal, { force: urgency === 'forced', prepare: this.prepare, moments });
  }

  private inTurn(queue: string, work: () => Promise<void>): Promise<void> {
    // An earlier run's failure has already reached whoever asked for that run.
    const turn = (this.turns.get(queue) ?? Promise.resolve()).then(work, work);
    this.turns.set(queue, turn);
    return turn;
  }
}
