import { assistant, HAIKU, OLD_SONNET, SEARCH, TOOL, test, text, user } from './harness';

const BOUND = /Invalid `signature` in `thinking` block. The block is bound to a different conversation/;
const SETUP = {
  system: 'Today is Monday.',
  tools: [TOOL],
  thinking: { type: 'adaptive', display: 'summarized' },
};

async function talk(api, turns, more = {}, messages = [user('Question')]) {
  const history = [...messages];
  for (let turn = 0; turn < turns; turn++) {
    const { content } = await api.stream({ ...SETUP, ...more, messages: history }).finalMessage();
    history.push(assistant(content), user(`Question ${history.length}`));
  }
  return history;
}

const strip = (messages, ...indexes) =>
  messages.map((message, index) => (indexes.includes(index) ? assistant(message.content.slice(1)) : message));

test('a block is bound to the system prompt, the tools and earlier messages', async ({ api }) => {
  const messages = await talk(api, 2);
  await api.accepts({ ...SETUP, messages });
  await api.refuses({ ...SETUP, messages, system: 'Today is Tuesday.' }, BOUND);
  await api.refuses({ ...SETUP, messages, tools: [TOOL, SEARCH] }, BOUND);
  await api.refuses(
    { ...SETUP, messages: messages.with(2, user('Shorter')) },
    /^messages.3.content.0: .*bound/,
  );
  await api.refuses({ ...SETUP, messages: messages.slice(2) }, BOUND);
  await api.accepts({ ...SETUP, messages: strip(messages, 3).slice(2), system: 'Today is Tuesday.' });
});

test('effort, max_tokens and cache markers may change', async ({ api }) => {
  const marked = user([text('Question', { cache_control: { type: 'ephemeral' } })]);
  const messages = (await talk(api, 2)).with(0, marked);
  await api.accepts({ ...SETUP, messages, max_tokens: 500, output_config: { effort: 'low' } });
});

test('thinking may go from the start or the end, but not the middle, and not come back', async ({ api }) => {
  const messages = await talk(api, 3);
  await api.accepts({ ...SETUP, messages: strip(messages, 1) });
  await api.accepts({ ...SETUP, messages: strip(messages, 5) });
  await api.refuses({ ...SETUP, messages: strip(messages, 3) }, /^messages.5.*bound/);
  const later = await talk(api, 1, {}, strip(messages, 1, 3, 5));
  await api.accepts({ ...SETUP, messages: later });
  await api.refuses({ ...SETUP, messages: [...messages, ...later.slice(7)] }, /^messages.7.*bound/);
});

test('an older model checks the block but not its prefix', async ({ api }) => {
  const model = OLD_SONNET;
  const messages = await talk(api, 1, { model });
  await api.accepts({ model, messages, system: 'Changed' });
  const [thinking, answer] = messages[1].content;
  const changed = (change) => ({
    model,
    messages: messages.with(1, assistant([{ ...thinking, ...change }, answer])),
  });
  await api.refuses(changed({ thinking: 'Edited' }), /Invalid `signature`/);
  await api.refuses(changed({ signature: 'AAAA' }), /Invalid `signature`/);
  await api.refuses(changed({ cache_control: { type: 'ephemeral' } }), /cache_control: Extra/);
});

test('switching model is no error', async ({ api }) => {
  const messages = await talk(api, 1, { model: HAIKU }, await talk(api, 1));
  await api.accepts({ ...SETUP, messages: await talk(api, 1, {}, messages) });
});
