import { readEvidence } from '@/lib/figures/evidence';
import { figuresIn } from '@/lib/figures/figures';
import { tracerFor } from '@/lib/figures/gather';
import { connectedHousehold } from '../../support/household';

/** A chat against the fake, in which any sentence can be traced as if the last reply had said it. */
export async function tracedChat() {
  const home = await connectedHousehold();
  const tracer = async () =>
    tracerFor(await readEvidence(home.db, { messageId: (await home.lastReply()).id }));
  const traces = async (text) => {
    const found = await tracer();
    return figuresIn(text).map((figure) => found.trace(figure));
  };
  return Object.assign(home, {
    tracer,
    traces,
    /** For each figure, the kind of its source, or null. */
    origins: async (text) => (await traces(text)).map((trace) => trace?.mention.origin.type ?? null),
  });
}
