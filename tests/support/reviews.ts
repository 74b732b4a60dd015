export const ANALYSTS = ['tax', 'portfolio', 'budget', 'estate'];

/** Whose request this is. Undefined for a chat's. */
function analystOf(body): string | undefined {
  if (!JSON.stringify(body.system).includes('You are an analyst')) return undefined;
  return /<specialist name="(\w+)"/.exec(body.messages[0].content[0].text)?.[1];
}

const roundOf = (body) => body.messages.filter(({ role }) => role === 'assistant').length;
const isOrchestrator = (body) => 'objections' in (body.output_config?.format?.schema.properties ?? {});
const reportOf = (analyst: string) => `The ${analyst} verdict.\n\n## What to do\n1. A ${analyst} step.`;
export const call = (name: string, input = {}) => ({ tools: [{ name, input }] });

export function conclusion(fields = {}) {
  const steps = [{ title: 'Build the reserve', detail: 'It comes first.', when: 'This week' }];
  const lists = { ranking: [], synergies: [], conflicts: [], missing: [], objections: [] };
  return { summary: 'You are on solid ground.', steps, sinceLast: '', ...lists, ...fields };
}

/**
 * Gives each analyst a reply for each round, and then its report. A function is called when its round is
 * asked for. `chat` answers a chat, and `orchestrator` the orchestrator.
 */
export function scriptReview(fake, scripts = {}) {
  const answer = (reply, body) => (typeof reply === 'function' ? reply(body) : reply);
  fake.onChat(async (body) => {
    const analyst = analystOf(body);
    if (!analyst) return answer(scripts.chat, body);
    return (await answer(scripts[analyst]?.[roundOf(body)], body)) ?? reportOf(analyst);
  });
  fake.onStructured(async (body) =>
    isOrchestrator(body) ? ((await answer(scripts.orchestrator, body)) ?? conclusion()) : undefined,
  );
}

/** Each request of a review so far, as "tax 0" or "orchestrator". */
export function reviewCalls(fake): string[] {
  return fake.requests.flatMap(({ body }) => {
    if (!body) return [];
    if (isOrchestrator(body)) return 'orchestrator';
    return body.system && analystOf(body) ? `${analystOf(body)} ${roundOf(body)}` : [];
  });
}

/** A reply that does not come the first time that it is asked for. */
export function stallOnce(reply?) {
  const { promise: reached, resolve } = Promise.withResolvers();
  let asked = 0;
  const stall = () => {
    if (asked++ > 0) return reply;
    resolve();
    return { text: 'Half a', hold: Promise.withResolvers().promise };
  };
  return Object.assign(stall, { reached });
}
