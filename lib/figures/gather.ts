import { pause } from '../platform/pause';
import { refTo } from '../store/records/common';
import type { Evidence } from './evidence';
import { documentSources, memorySource, messageSources } from './record-sources';
import type { Source } from './source';
import { answeredCalls, citationSources, numbersGiven, resultSources } from './tool-sources';
import { Tracer } from './tracer';

/** Sources that are already scanned. It keeps only what the last gathering used. */
export type SourceCache = Map<string, Source[]>;

const MOST_MS_AT_A_TIME = 10;

/** Replies, their thinking and the summary of a long chat are the model's own, and are never read here. */
function* gather(evidence: Evidence, cache: SourceCache): Generator<void, Tracer> {
  const sources: Source[] = [];
  const used = new Set<string>();
  function* add(key: string, scan: () => Source[] | Generator<void, Source[]>): Generator<void, void> {
    if (used.has(key)) return;
    used.add(key);
    const found = cache.get(key) ?? scan();
    const scanned = Array.isArray(found) ? found : yield* found;
    cache.set(key, scanned);
    sources.push(...scanned);
    yield;
  }

  const documents = new Map(evidence.documents.map((one) => [refTo('documents', one.id), one]));
  const memories = new Map(evidence.memories.map((one) => [refTo('memories', one.id), one]));
  const written: number[] = [];
  const ends = new Map<string, number>();
  for (const { message, rounds, refs } of evidence.steps) {
    for (const ref of refs) {
      const [document, memory] = [documents.get(ref), memories.get(ref)];
      if (document) yield* add(`${ref} ${document.title}`, () => documentSources(document));
      if (memory) yield* add(`${ref} ${memory.updatedAt} ${memory.content}`, () => [memorySource(memory)]);
    }
    if (message?.role === 'user')
      yield* add(`${message.id} ${message.refs} ${message.content}`, () => messageSources(message));
    for (const round of rounds) {
      sources.push(...citationSources(round.blocks));
      for (const [call, result] of answeredCalls(round)) {
        if (result.view?.type !== 'calculation') written.push(...numbersGiven(call.input));
        yield* add(`${message?.id} ${call.id} ${result.label}`, () =>
          resultSources(call, result, [...written]),
        );
      }
    }
    if (message) ends.set(message.id, sources.length);
  }
  for (const key of cache.keys()) if (!used.has(key)) cache.delete(key);
  return new Tracer(sources, evidence.currency, ends);
}

/** Scans in short slices, so that the panel stays alive. */
export async function tracerFor(evidence: Evidence, cache: SourceCache = new Map()): Promise<Tracer> {
  const steps = gather(evidence, cache);
  for (let since = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - since < MOST_MS_AT_A_TIME) continue;
    await pause();
    since = performance.now();
  }
}

/** For use inside a transaction, which a pause would end. */
export function tracerAtOnce(evidence: Evidence): Tracer {
  const steps = gather(evidence, new Map());
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
