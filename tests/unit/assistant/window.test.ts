import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { setChatOptions } from '@/lib/chats/chats';
import { BUILT_IN_MODELS } from '@/lib/claude/models';
import { deleteDocument } from '@/lib/library/documents';
import { addMemory } from '@/lib/memory/memories';
import { updateSettings } from '@/lib/settings/settings';
import { BY_USER } from '@/lib/store/records/activity';
import { asksFor, errors } from '../../fake-anthropic';
import { scannedPdfFile } from '../../support/files';
import { connectedHousehold } from '../../support/household';

const words = (tokens, word = 'the ') => word.repeat(Math.ceil((tokens * 4) / word.length));
const inputOf = ({ usage }) =>
  usage.input_tokens + usage.cache_read_input_tokens + usage.cache_creation_input_tokens;
const summarises = (body) => asksFor(body, 'summary');
const windowOf = async (home) => (await home.db.chats.get(home.chatId)).window;

describe('the window', () => {
  it('drops old files only at a cut, never from the last six messages, before it drops any words', async () => {
    const home = await connectedHousehold();
    const filesSent = [];
    for (let turn = 0; turn < 10; turn++) {
      await home.attach(`${turn}.txt`, `File-${turn}-body\n${words(20_000, 'sample line\n')}`);
      await home.ask(`Budget question ${turn}`);
      filesSent.push(new Set(home.lastSent().match(/File-\d-body/g)).size);
    }
    const cutAt = filesSent.findIndex((count, turn) => count <= turn);
    expect(cutAt).toBeGreaterThan(4);
    expect(filesSent.slice(cutAt)).toEqual(filesSent.slice(cutAt).map((_, step) => 3 + step));
    expect(home.lastSent()).toMatch(/left out for space.*Budget question 0/);
    expect(Math.max(...home.calls().map(inputOf))).toBeLessThanOrEqual(160_000);
  });

  it('leaves a summary at a cut, and says the context again', async () => {
    const home = await connectedHousehold();
    await addMemory(home.db, BY_USER, { type: 'fact', category: 'income', content: 'Keeps bees' });
    home.fake.onStructured((body) => (summarises(body) ? { summary: 'They want a boat.' } : undefined));
    home.fake.onChat(() => words(12_000));
    for (let turn = 0; turn < 16; turn++) await home.ask(`Budget question ${turn}.`);
    expect(home.calls('structured').filter(({ body }) => summarises(body))).toHaveLength(1);
    expect(home.lastSent()).toMatch(/They want a boat.*Today is.*Answer as a budget.*Keeps bees/);
    expect(home.lastSent()).not.toContain('Budget question 0.');
  });

  it('believes the usage that the API reports over its own estimate', async () => {
    const home = await connectedHousehold();
    home.fake.onChat(() => words(2000));
    for (let turn = 0; turn < 8; turn++) await home.ask(`Budget question ${turn}.`);
    home.fake.reply({
      text: 'Dense.',
      usage: { input_tokens: 170_000, cache_read_input_tokens: 0, cache_creation_input_tokens: 0 },
    });
    await home.ask('More');
    expect((await windowOf(home)).firstSeq).toBe(0);
    await home.ask('More');
    expect((await windowOf(home)).firstSeq).toBeGreaterThan(0);
  });

  it('recovers from "prompt is too long", even when the summary call fails', async () => {
    const home = await connectedHousehold();
    home.fake.onStructured(errors.overloaded);
    home.fake.onChat(() => words(10_000));
    for (let turn = 0; turn < 8; turn++) await home.ask(`Budget question ${turn}.`);
    home.fake.contextLimit = 25_000;
    expect((await home.ask('More')).status).toBe('done');
    expect(home.lastSent()).toContain('- Budget question 0.');
    const refusals = home.fake.rejections.splice(0);
    expect(refusals.length).toBeGreaterThan(0);
    expect(refusals.filter(({ reason }) => !reason.includes('prompt is too long'))).toEqual([]);
  });

  it('makes no invalid request in 500 turns of tools, thinking, files, searches, failures and changes', {
    timeout: 600_000,
  }, async () => {
    const home = await connectedHousehold();
    const rolls = await fc.sample(fc.noBias(fc.array(fc.nat(99), { minLength: 4, maxLength: 4 })), {
      seed: 7,
      numRuns: 500,
    });
    const scan = await scannedPdfFile(3);
    const search = { query: 'rates', results: [{ url: 'https://rates.example/', title: 'Rates' }] };
    const cuts = new Set();
    let largest = 0;
    let withThinking = 0;
    // A chat this long costs about as much as the default monthly limit.
    await updateSettings(home.db, { monthlyLimitCents: 100_000 });
    await setChatOptions(home.db, null, { researchMode: true });
    for (const [turn, [file, change, tool, ending]] of rolls.entries()) {
      if (file < 8)
        await home.attach(`${turn}.txt`, `File ${turn}\n${words(3000 + file * 2000, 'sample line\n')}`);
      if (file === 8) await home.attach('scan.pdf', scan);
      const [documentId] = await home.db.documents.limit(1).primaryKeys();
      if (change < 2 && documentId) await deleteDocument(home.db, BY_USER, documentId);
      if (change === 2) await setChatOptions(home.db, home.chatId, { model: BUILT_IN_MODELS[tool % 6].id });
      if (change === 3 || change === 4)
        await setChatOptions(home.db, home.chatId, { webSearch: change === 3, researchMode: tool < 80 });
      const webSearch = home.chatId && (await home.db.chats.get(home.chatId)).options.webSearch;
      if (tool < 15)
        home.fake.reply({
          tools: [{ name: 'read_document', input: { documentId } }, { name: 'search_memories' }],
        });
      else if (tool < 20)
        home.fake.reply({
          tools: [
            { name: 'save_memory', input: { type: 'fact', category: 'assets', content: `Fact ${turn}` } },
          ],
        });
      else if (tool < 30 && webSearch)
        home.fake.reply({ search: { ...search, pending: true }, stopReason: 'pause_turn' });
      const endings = [
        errors.overloadedMidStream('Part'),
        { text: 'Cut', stopReason: 'max_tokens' },
        { text: 'No', stopReason: 'refusal' },
        errors.forbidden(),
      ];
      home.fake.reply(endings[ending] ?? words(900));
      const { problem } = await home.ask(`Budget question ${turn}`);
      expect(problem?.kind, `turn ${turn}`).toBe(
        ['overloaded', 'truncated', 'refused', 'no-permission'][ending],
      );
      cuts.add((await windowOf(home)).filesFromSeq);
      largest = Math.max(
        largest,
        ...home
          .calls()
          .filter(({ usage }) => usage)
          .map(inputOf),
      );
      withThinking += Number(home.lastSent().includes('"signature"'));
      home.fake.requests.length = 0;
    }
    console.log(
      `500 turns: ${cuts.size - 1} cuts, largest request ${largest} tokens, ${withThinking} turns resent thinking`,
    );
    expect(largest).toBeLessThanOrEqual(160_000);
    expect(cuts.size - 1).toBeGreaterThan(3);
    expect(cuts.size - 1).toBeLessThan(20);
    expect(withThinking).toBeGreaterThan(250);
  });
});
