import { describe, expect, it } from 'vitest';
import { setChatOptions } from '@/lib/chats/chats';
import { connect } from '@/lib/claude/connect';
import { BUILT_IN_MODELS } from '@/lib/claude/models';
import { errors } from '../../fake-anthropic';
import { connectedHousehold } from '../../support/household';

const modelsUsed = (home) => [home.calls().at(-1).body.model, home.calls('structured').at(-1).body.model];
const without = (fake, pattern) => fake.models.filter(({ id }) => !pattern.test(id));

describe('models', () => {
  it('default to 5.5, then to the older pair, then to the newest of the line', async () => {
    const home = await connectedHousehold();
    const { fake, db, connection } = home;
    await home.ask('Budget question');
    expect(modelsUsed(home)).toEqual(['claude-sonnet-5-5', 'claude-haiku-5-5']);

    const sonnet = fake.models.find(({ id }) => id === 'claude-sonnet-5-5');
    const later = (id, created_at) => ({ ...sonnet, id, created_at });
    fake.models = [
      ...without(fake, /5-5/),
      later('claude-sonnet-6', '2027-01-01T00:00:00Z'),
      later('claude-sonnet-7', '2028-01-01T00:00:00Z'),
    ];
    await connect(db, connection);
    await home.ask('More');
    expect(modelsUsed(home)).toEqual(['claude-sonnet-4-6', 'claude-haiku-4-5-20251001']);

    fake.models = without(fake, /sonnet-4-6/);
    await connect(db, connection);
    await home.ask('More');
    expect(modelsUsed(home)[0]).toBe('claude-sonnet-7');
  });

  it.each(['listed capabilities', 'no capabilities', 'no list'])(
    'all take turns in one chat, with %s',
    async (listing) => {
      const home = await connectedHousehold();
      await home.db.cache.clear();
      if (listing === 'no list') home.fake.onModels(() => errors.modelNotFound('list'));
      if (listing === 'no capabilities')
        home.fake.models = home.fake.models.map((model) => ({ ...model, capabilities: null }));
      await connect(home.db, home.connection);
      for (const { id } of BUILT_IN_MODELS) {
        for (const researchMode of [true, false]) {
          await setChatOptions(home.db, home.chatId, { model: id, researchMode, webSearch: researchMode });
          home.fake.reply({ tools: [{ name: 'search_memories' }] });
          expect(await home.ask('Budget question')).toMatchObject({ status: 'done', model: id });
          if (researchMode) expect(home.calls().at(-1).body.thinking.type).toMatch(/adaptive|enabled/);
        }
      }
    },
  );

  it('move on by themselves when the chosen one is retired, and do not try it again', async () => {
    const home = await connectedHousehold();
    await setChatOptions(home.db, null, { model: 'claude-opus-5-5' });
    home.fake.reply(errors.modelNotFound('claude-opus-5-5'));
    expect(await home.ask('Budget question')).toMatchObject({ status: 'done', model: 'claude-sonnet-5-5' });
    await home.ask('More');
    expect(home.calls().map(({ body }) => body.model)).toEqual([
      'claude-opus-5-5',
      'claude-sonnet-5-5',
      'claude-sonnet-5-5',
    ]);
  });

  it('are not barred by an address that serves none', async () => {
    const home = await connectedHousehold();
    home.fake.onChat(({ model }) => errors.modelNotFound(model));
    expect((await home.ask('Budget question')).problem.kind).toBe('model-gone');
    home.fake.onChat(() => 'Back.');
    expect((await home.ask('More')).model).toBe('claude-sonnet-5-5');
  });
});
