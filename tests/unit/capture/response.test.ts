import { expect, test } from 'vitest';
import { faultOf, fileNameOf } from '@/lib/capture/response';
import { bareAddress } from '@/lib/capture/sites';

function answer(body, more = {}) {
  const blob = new Blob([body]);
  const usual = { status: 200, url: 'https://bank.example/file', contentType: 'text/html', disposition: '' };
  return { blob, fetched: { outcome: 'answered', size: blob.size, ...usual, ...more } };
}

test.each([
  ['a password form', answer('<!doctype html><input name=p type=password>'), /sign-in page/],
  [
    'a form labelled as a PDF',
    answer('<html><input type="password">', { contentType: 'application/pdf' }),
    /sign-in/,
  ],
  ['a first step that asks only for a name', answer('<html><title>Log in | Sample</title>'), /sign-in page/],
  ['an empty app shell', answer('<html><div>', { url: 'https://bank.example/auth/start' }), /sign-in page/],
  ['a 401', answer('', { status: 401 }), /sign-in page/],
  ['an ordinary page', answer('<html><h1>Statements</h1>'), /opens a page/],
  ['a server error', answer('<html>Sorry', { status: 503 }), /503/],
  ['nothing', answer(''), /empty/],
])('%s is not taken for the file', async (_, file, reason) => {
  expect(await faultOf(file)).toMatch(reason);
});

test.each([
  ['a CSV labelled as HTML', answer('Date,Amount\n2026-01-05,1.00')],
  ['OFX labelled as HTML', answer('<OFX><SIGNONMSGSRSV1>')],
  ['an HTML table sent as an export', answer('<html><table>', { disposition: 'attachment; filename=a.xls' })],
])('%s is the file', async (_, file) => {
  expect(await faultOf(file)).toBeNull();
});

test.each([
  ['https://bank.example/a/May%202026.pdf;jsessionid=1?token=1', '', 'May 2026.pdf'],
  ['https://bank.example/100%+1.csv', '', '100%+1.csv'],
  [
    'https://bank.example/get',
    `attachment; filename="x.csv"; filename*=UTF-8''Ums%C3%A4tze.csv`,
    'Umsätze.csv',
  ],
  ['https://bank.example/get', 'attachment; filename=../../a b.ofx', 'a b.ofx'],
  ['blob:https://bank.example/1', '', 'Statement'],
])('%s %s is named %s', (url, disposition, name) => {
  expect(fileNameOf(url, disposition)).toBe(name);
});

test('an address loses its credentials, parameters, query and fragment', () => {
  expect(bareAddress('https://me:pw@bank.example/a;sid=1/b?token=1#top')).toBe('https://bank.example/a/b');
  expect(bareAddress('file:///home/me/a.pdf')).toBeNull();
});
