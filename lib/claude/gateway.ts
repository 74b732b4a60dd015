import * as z from 'zod';

const countsSchema = z.looseObject({}).nullish();
const eventSchema = z.looseObject({
  type: z.string(),
  usage: countsSchema,
  message: z.looseObject({ usage: countsSchema }).optional(),
});

function withUsage(line: string): string {
  if (!/^data:.*"type":\s*"message_(?:start|delta)"/.test(line)) return line;
  const event = eventSchema.parse(JSON.parse(line.slice('data:'.length)));
  if (event.message) event.message.usage ??= {};
  else event.usage ??= {};
  return `data: ${JSON.stringify(event)}`;
}

/** A gateway may count no tokens, and the SDK fails on a stream without its counts. */
export function fillingUsage(send: typeof fetch): typeof fetch {
  return async (input, init) => {
    const response = await send(input, init);
    if (!response.body || !response.headers.get('content-type')?.includes('event-stream')) return response;
    let rest = '';
    const mended = new TransformStream<string, string>({
      transform(chunk, output) {
        const lines = (rest + chunk).split('\n');
        rest = lines.pop() ?? '';
        output.enqueue(lines.map((line) => `${withUsage(line)}\n`).join(''));
      },
      flush: (output) => output.enqueue(rest),
    });
    const text = response.body.pipeThrough(new TextDecoderStream()).pipeThrough(mended);
    return new Response(text.pipeThrough(new TextEncoderStream()), response);
  };
}
