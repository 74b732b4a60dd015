import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

interface Answer {
  status?: number;
  headers?: Record<string, string>;
  body?: string | object;
  cut?: boolean;
  hold?: Promise<unknown>;
}

export const CHALLENGE_PAGE = '<!DOCTYPE html><html><body>Checking your browser. Rate: 0</body></html>';

export const euroRates = (date: string, rates: Record<string, unknown>) =>
  Object.entries(rates).map(([quote, rate]) => ({ date, base: 'EUR', quote, rate }));

export const chart = (price: number, currency = 'USD', more = {}) => ({
  chart: {
    result: [
      { meta: { currency, regularMarketPrice: price, regularMarketTime: Date.now() / 1000, ...more } },
    ],
    error: null,
  },
});

/** Stands in for every market source, on loopback. A path that was given no answer is a 404. */
export async function startFakeMarket() {
  const answers = new Map<string, Answer>();
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    const { url = '' } = request;
    requests.push(url);
    const answer = [...answers].findLast(([part]) => url.includes(part))?.[1] ?? { status: 404 };
    await answer.hold;
    if (answer.cut) return void request.socket.destroy();
    const { status = 200, headers, body = '' } = answer;
    response.writeHead(status, { 'access-control-allow-origin': '*', ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    /** For every address that holds `part`. */
    answer: (part: string, answer: Answer) => void answers.set(part, answer),
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
