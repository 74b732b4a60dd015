import { refTo } from '../store/records/common';
import type { Evidence } from './evidence';
import { documentSource, memorySource, messageSources } from './record-sources';
import type { Source } from './source';
import { answeredCalls, citationSources, numbersGiven, resultSources } from './tool-sources';
import { Tracer } from './tracer';

/** Sources that are already scanned. It keeps only what the last gathering used. */
export type SourceCache = Map<string, Source[]>;

const MOST_MS_AT_A_TIME = 10;

function pauser(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < MOST_MS_AT_A_TIME) return;
    await new Promise((resolve) => setTimeout(resolve));
    since = performance.now();
  };
}

/** Replies, their thinking and the summary of a long chat are the model's own, and are never read here. */
export async function tracerFor(evidence: Evidence, cache: SourceCache = new Map()): Promise<Tracer> {
  const pause = pauser();
  const sources: Source[] = [];
  const used = new Set<string>();
  const add = async (key: string, scan: () => Source[] | Promise<Source[]>): Promise<void> => {
    if (used.has(key)) return;
    used.add(key);
    const scanned = cache.get(key) ?? (await scan());
    cache.set(key, scanned);
    sources.push(...scanned);
    await pause();
  };

  const documents = new Map(evidence.documents.map((one) => [refTo('documents', one.id), one]));
  const memories = new Map(evidence.memories.map((one) => [refTo('memories', one.id), one]));
  const written: number[] = [];
  const ends = new Map<string, number>();
  for (const { message, rounds, refs } of evidence.steps) {
    for (const ref of refs) {
      const [document, memory] = [documents.get(ref), memories.get(ref)];
      if (document)
        await add(`${ref} ${document.title}`, async () => [await documentSource(document, pause)]);
      if (memory) await add(`${ref} ${memory.updatedAt} ${memory.content}`, () => [memorySource(memory)]);
    }
    if (message?.role === 'user')
      await add(`${message.id} ${message.refs} ${message.content}`, () => messageSources(message));
    for (const round of rounds) {
      sources.push(...citationSources(round.blocks));
      for (const [call, result] of answeredCalls(round)) {
        if (result.view?.type !== 'calculation') written.push(...numbersGiven(call.input));
        await add(`${message?.id} ${call.id} ${result.label}`, () =>
          resultSources(call, result, [...written]),
        );
      }
    }
    if (message) ends.set(message.id, sources.length);
  }
  for (const key of cache.keys()) if (!used.has(key)) cache.delete(key);
  return new Tracer(sources, evidence.currency, ends);
}
