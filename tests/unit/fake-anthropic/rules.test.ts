import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { assistant, HAIKU, OLD_HAIKU, OLD_SONNET, SEARCH, TOOL, test, text, user } from './harness';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const says = (...blocks) => ({ messages: [user(blocks)] });
const chat = (...messages) => ({ messages: [user('Hi'), ...messages] });
const call = (id) => ({ type: 'tool_use', id, name: 'add', input: {} });
const result = (id, more = {}) => ({ type: 'tool_result', tool_use_id: id, content: '3', ...more });
const called = (...blocks) => chat(assistant([call('a')]), user(blocks));
const think = (type, more = {}) => ({ thinking: { type, ...more } });
const budget = (budget_tokens) => ({ model: OLD_HAIKU, ...think('enabled', { budget_tokens }) });
const effort = (level, more = {}) => ({ output_config: { effort: level }, ...more });
const forced = (model, more = {}) => ({ model, tools: [TOOL], tool_choice: { type: 'any' }, ...more });
const prefill = (model, more = {}) => ({ model, ...chat(assistant('{')), ...more });
const system = { role: 'system', content: 'Be brief.' };
const object = (properties, more = {}) => ({
  type: 'object',
  properties,
  additionalProperties: false,
  ...more,
});
const format = (schema) => ({ output_config: { format: { type: 'json_schema', schema } } });
const field = (schema) => format(object({ a: schema }));
const fields = (count, type) => format(object(Object.fromEntries(many(count, (i) => [`f${i}`, { type }]))));
const strict = (count) => ({
  tools: many(count, (i) => ({ name: `t${i}`, strict: true, input_schema: object({}) })),
});
const marked = (ttl = '5m') => text('Hi', { cache_control: { type: 'ephemeral', ttl } });
const note = (more = {}) => ({
  type: 'document',
  source: { type: 'text', media_type: 'text/plain', data: 'A' },
  ...more,
});
const cited = note({ citations: { enabled: true } });
const newSearch = (more = {}) => ({
  model: OLD_HAIKU,
  tools: [{ ...SEARCH, type: 'web_search_20260209', ...more }],
});
const base64 = (type, media_type, bytes) => ({
  type,
  source: { type: 'base64', media_type, data: bytes.toString('base64') },
});

function png(width, size = 40, mediaType = 'image/png') {
  const bytes = Buffer.alloc(size).fill('\x89PNG', 0, 4, 'latin1');
  bytes.writeUInt32BE(width, 16);
  return base64('image', mediaType, bytes);
}

function jpeg(width) {
  const bytes = Buffer.concat([Buffer.from('ffd8ffe000040000ffc0001108', 'hex'), Buffer.alloc(20)]);
  bytes.writeUInt16BE(width, 15);
  return base64('image', 'image/jpeg', bytes);
}

async function pdf(pages, options = {}) {
  const document = new PDFDocument(options);
  for (let page = 1; page < pages; page++) document.addPage();
  document.end();
  return base64('document', 'application/pdf', await buffer(document));
}
const [onePage, locked, hundred] = await Promise.all([pdf(1), pdf(1, { userPassword: 'x' }), pdf(100)]);

// biome-ignore format: a table reads best with a row to a line
const RULES = [
  ['temperature', /temperature: Extra/, { temperature: 0 }, {}],
  ['a missing max_tokens', /max_tokens/, { max_tokens: undefined }, { max_tokens: 1 }],
  ['max_tokens over the limit', /maximum/, { model: OLD_HAIKU, max_tokens: 64_001 }, { model: OLD_HAIKU, max_tokens: 64_000 }],
  ['a field of our own', /content.0.id: Extra/, says(text('Hi', { id: 1 })), says(text('Hi'))],
  ['half an emoji', /surrogate/, says(text('😀'.slice(0, 1))), says(text('😀'))],
  ['no messages', /^messages/, { messages: [] }, chat(user('Again'))],
  ['an empty message', /non-empty content/, chat(assistant([]), user('Hi')), chat(assistant('Hi'), user('Hi'))],
  ['empty text', /non-empty/, says(text('Hi'), text('')), says(text('Hi'), text('.'))],
  ['blank user text', /non-whitespace/, says(text('Hi'), text(' ')), says(text(' Hi '))],
  ['a blank reply', /non-whitespace/, chat(assistant('\n'), user('Hi')), chat(assistant([text('\n'), text('Hi')]), user('Hi'))],
  ['a blank system block', /^system/, { system: [text(' ')] }, { system: 'Be brief.' }],
  ['a document from the assistant', /not allowed/, chat(assistant([note()]), user('Hi')), says(note())],
  ['citations from the user', /citations/, says(text('Hi', { citations: [{ type: 'char_location', cited_text: 'A' }] })), says(text('Hi', { citations: [] }))],
  ['a system turn on an older model', /role "system"/, { ...chat(system), model: OLD_SONNET }, chat(system)],
  ['a misplaced system turn', /must follow/, chat(system, user('Hi')), chat(system, assistant('Hi'), user('Hi'))],
  ['disabled thinking on Sonnet 5.5', /disabled/, think('disabled'), think('between_tools')],
  ['between_tools on Haiku 5.5', /between_tools/, { model: HAIKU, ...think('between_tools') }, { model: HAIKU, ...think('disabled') }],
  ['between_tools with a field', /display: Extra/, think('between_tools', { display: 'omitted' }), think('adaptive', { display: 'omitted' })],
  ['adaptive thinking on Haiku 4.5', /adaptive/, { model: OLD_HAIKU, ...think('adaptive') }, { model: OLD_SONNET, ...think('adaptive') }],
  ['a small budget', /budget_tokens/, budget(1023), budget(1024)],
  ['a budget of all max_tokens', /greater than/, budget(4000), budget(3999)],
  ['effort on Haiku 4.5', /effort/, effort('low', { model: OLD_HAIKU }), effort('low', { model: HAIKU })],
  ['xhigh on Sonnet 4.6', /xhigh/, effort('xhigh', { model: OLD_SONNET }), effort('max', { model: OLD_SONNET })],
  ['max effort without thinking', /thinking is off/, effort('max', think('between_tools')), effort('high', think('between_tools'))],
  ['a forced tool on Sonnet 5.5', /tool_choice/, forced('claude-sonnet-5-5'), forced(HAIKU)],
  ['a forced tool with a budget', /forces/, forced(OLD_HAIKU, budget(1024)), forced(OLD_HAIKU)],
  ['prefill on Sonnet 4.6', /prefill/, prefill(OLD_SONNET), prefill(OLD_HAIKU)],
  ['prefill with thinking', /prefill/, prefill(OLD_HAIKU, budget(1024)), prefill(OLD_HAIKU, think('disabled'))],
  ['prefill with a format', /prefill/, prefill(OLD_HAIKU, field({})), { model: OLD_HAIKU, ...field({}) }],
  ['an open object', /additionalProperties/, field({ type: 'object' }), field(object({}))],
  ['a numeric bound', /minimum/, field({ type: 'number', minimum: 0 }), format(object({ minimum: { type: 'number' } }))],
  ['a length bound', /maxLength/, field({ type: 'array', items: { maxLength: 5 } }), field({ type: 'array', items: {} })],
  ['minItems over 1', /minItems/, field({ type: 'array', minItems: 2 }), field({ type: 'array', minItems: 1 })],
  ['recursion', /recursive/, field({ $ref: '#' }), format(object({ a: { $ref: '#/$defs/b' } }, { $defs: { b: {} } }))],
  ['an external $ref', /external/, field({ $ref: 'other.json' }), field({})],
  ['25 optional parameters', /optional/, fields(25, 'string'), fields(24, 'string')],
  ['17 unions', /union/, fields(17, ['string', 'null']), fields(16, ['string', 'null'])],
  ['21 strict tools', /strict tools/, strict(21), strict(20)],
  ['a strict tool with an open object', /additionalProperties/, { tools: [{ ...TOOL, strict: true }] }, { tools: [TOOL] }],
  ['a union as a tool input', /top level/, { tools: [{ ...TOOL, input_schema: object({}, { anyOf: [] }) }] }, { tools: [TOOL] }],
  ['a tool name with a space', /tools.0.name/, { tools: [{ ...TOOL, name: 'a b' }] }, { tools: [{ ...TOOL, name: 'a-b' }] }],
  ['a tool declared twice', /unique/, { tools: [TOOL, TOOL] }, { tools: [TOOL, SEARCH] }],
  ['an unanswered call', /without `tool_result`/, called(text('Hi')), called(result('a'))],
  ['text before a result', /without `tool_result`/, called(text('Hi'), result('a')), called(result('a'), text('Hi'))],
  ['an orphan result', /unexpected/, called(result('a'), result('b')), chat(assistant([call('a'), call('b')]), user([result('b')]), user([result('a')]))],
  ['two results for a call', /single result/, called(result('a'), result('a')), called(result('a'))],
  ['a repeated id', /unique/, chat(assistant([call('a'), call('a')]), user([result('a')])), called(result('a'))],
  ['an empty error result', /is_error/, called(result('a', { is_error: true, content: '' })), called(result('a', { content: '' }))],
  ['both domain lists', /not both/, { tools: [{ ...SEARCH, allowed_domains: ['a'], blocked_domains: ['b'] }] }, { tools: [{ ...SEARCH, allowed_domains: ['a'] }] }],
  ['filtered search on Haiku 4.5', /allowed_callers/, newSearch(), newSearch({ allowed_callers: ['direct'] })],
  ['five breakpoints', /maximum of 4/, { ...says(...many(4, () => marked())), cache_control: { type: 'ephemeral' } }, says(...many(4, () => marked()))],
  ['1h after 5m', /ttl/, says(marked(), marked('1h')), says(marked('1h'), marked())],
  ['an unknown image type', /media_type/, says(png(9, 40, 'image/bmp')), says(png(9))],
  ['a mislabelled image', /does not match/, says(png(9, 40, 'image/jpeg')), says(jpeg(9))],
  ['an image that is none', /Could not process/, says(base64('image', 'image/png', Buffer.alloc(40))), says(png(9))],
  ['a wide PNG', /8000/, says(png(8001)), says(png(8000))],
  ['a wide JPEG in a result', /8000/, called(result('a', { content: [jpeg(8001)] })), called(result('a', { content: [jpeg(8000)] }))],
  ['wide images among many', /2000/, says(...many(21, () => png(2001))), says(...many(20, () => png(2001)))],
  ['a heavy image', /10 MB/, says(png(9, 7_900_000)), says(png(9, 7_800_000))],
  ['101 images at 200K', /100 images/, { model: OLD_HAIKU, ...says(...many(101, () => png(9))) }, says(...many(101, () => png(9)))],
  ['a locked PDF', /password/, says(locked), says(onePage)],
  ['a PDF that is none', /not valid/, says(base64('document', 'application/pdf', Buffer.from('Hi!'))), says(onePage)],
  ['101 pages at 200K', /100 PDF pages/, { model: OLD_HAIKU, ...says(hundred, onePage) }, says(hundred, onePage)],
  ['citations on some documents', /or on none/, says(cited, note()), says(cited, cited)],
  ['citations with a format', /Citations cannot/, { ...says(cited), ...field({}) }, { ...says(note()), ...field({}) }],
  ['a prompt past the window', /prompt is too long: 200001 tokens > 200000/, { model: OLD_HAIKU, ...says(text('x'.repeat(800_001))) }, { model: OLD_HAIKU, ...says(text('x'.repeat(800_000))) }],
];

test.for(RULES)('refuses %s, and accepts its good twin', async ([, reason, bad, good], { api }) => {
  await api.refuses(bad, reason);
  await api.accepts(good);
});
