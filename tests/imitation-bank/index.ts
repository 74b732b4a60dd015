import { once } from 'node:events';
import { createServer } from 'node:http';
import { pdfFile } from '../support/files';
import { csvOf, PAGES, SCRIPT, STYLES } from './pages';

export interface Bank {
  url: string;
  /** A second site, which serves the bank's embedded widget and its archive. */
  otherSite: string;
  /** Every request, as "GET /path". */
  requests: string[];
  /** Ends the session, as a bank does after some idle minutes. */
  expireSession(): void;
  close(): Promise<void>;
}

const PUBLIC_PAGES = ['/login', '/widget'];

/** An imitation bank and broker on loopback, with a login cookie and a strict content security policy. */
export async function startBank(): Promise<Bank> {
  const statement = await pdfFile([['Sample Bank statement', 'Closing balance 3,497.83']]);
  const requests = [];
  let session = crypto.randomUUID();
  let onceUsed = false;

  const server = createServer((request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, url);
    requests.push(`${request.method} ${pathname}`);
    const send = (status, headers, body = '') => response.writeHead(status, headers).end(body);
    const redirect = (location, headers = {}) => send(303, { location, ...headers });
    const save = (name, body, type = 'text/csv') =>
      send(200, { 'content-type': type, 'content-disposition': `attachment; filename="${name}"` }, body);

    if (pathname === '/site.css') return send(200, { 'content-type': 'text/css' }, STYLES);
    if (pathname === '/site.js') return send(200, { 'content-type': 'text/javascript' }, SCRIPT);
    if (pathname === '/archive.csv') return save('archive.csv', csvOf('Archived Shop'));
    if (pathname === '/login' && request.method === 'POST') {
      return redirect('/checking', { 'set-cookie': `session=${session}; HttpOnly; SameSite=Strict` });
    }
    const signedIn = request.headers.cookie?.includes(session);
    if (!signedIn && !PUBLIC_PAGES.includes(pathname)) return redirect('/login');

    switch (pathname) {
      case '/files/january.pdf':
        return send(200, { 'content-type': 'application/pdf', 'cache-control': 'no-store' }, statement);
      case '/files/export':
        return save('activity.csv', csvOf('Exported Shop'));
      case '/files/once.csv':
        if (onceUsed) return send(410, {});
        onceUsed = true;
        return save('once.csv', csvOf('Single Use Shop'));
      case '/files/elsewhere.csv':
        return redirect(`${otherSite}/archive.csv`);
      case '/files/posted.csv':
        return request.method === 'POST' ? save('posted.csv', csvOf('Posted Shop')) : send(405, {});
      case '/files/period.csv':
        return save('period.csv', csvOf(request.method === 'POST' ? 'Last Year’s Shop' : 'Latest Shop'));
      case '/files/large.csv':
        return save('large.csv', Buffer.alloc(Number(query.get('bytes')), csvOf('Large Shop')));
      case '/files/app.dmg':
        return save('app.dmg', 'not a statement', 'application/octet-stream');
    }
    const page = PAGES[pathname];
    if (!page) return send(404, { 'content-type': 'text/plain' }, 'Not found');
    const policy = `default-src 'none'; script-src 'self'; style-src 'self'; frame-src 'self' ${otherSite}`;
    send(
      200,
      { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': policy },
      `<!doctype html><html lang="en"><title>Sample Bank</title><link rel="stylesheet" href="/site.css">
       <body>${page({ otherSite })}<script src="/site.js"></script>`,
    );
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const url = `http://127.0.0.1:${port}`;
  const otherSite = `http://localhost:${port}`;
  return {
    url,
    otherSite,
    requests,
    expireSession() {
      session = crypto.randomUUID();
    },
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
