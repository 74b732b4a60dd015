import type { FetchedBytes } from './fetch-bytes';
import { MAX_FILE_BYTES } from './limits';

const SIGNED_OUT = 'The site sent its sign-in page instead. Sign in there, then try again.';
const LOGIN_ADDRESS =
  /\b(?:log-?[io]n|sign-?[io]n|log-?out|auth|authorize|sso|session-?(?:expired|timeout))\b/i;
const LOGIN_MARKUP =
  /<input[^>]{0,300}(?:type=["']?password|autocomplete=["']?username)|<title>[^<]{0,100}(?:log ?[io]n|sign ?[io]n|anmeld|connexion|iniciar ses)|session (?:has )?(?:expired|timed out)/i;

/** Why what came back is not the file, in words for the user. Null when it is. */
export async function faultOf({ fetched, blob }: FetchedBytes): Promise<string | null> {
  if (fetched.outcome === 'unreachable') return 'The site did not hand it over to NeoCash.';
  if (fetched.outcome === 'too-large') {
    return `It is over ${MAX_FILE_BYTES / 1024 / 1024} MB, the most that NeoCash takes from a site.`;
  }
  const { status, contentType, disposition, url } = fetched;
  if (status === 401) return SIGNED_OUT;
  const opening = await blob.slice(0, 200_000).text();
  // Servers mislabel both ways, so the bytes decide.
  const startsAsPage =
    /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[\s\S]*?-->\s*)?<(?:!doctype html|html|head|body)/i.test(opening);
  const isPage = startsAsPage || (contentType.includes('html') && /^\s*<(?!OFX|\?)/.test(opening));
  if (isPage && LOGIN_MARKUP.test(opening)) return SIGNED_OUT;
  // Many a bank's "Excel" export is an HTML table, sent as an attachment.
  const isExport = /^attachment/i.test(disposition) || /excel/.test(contentType) || !url.startsWith('http');
  if (isPage && !isExport && LOGIN_ADDRESS.test(URL.parse(url)?.pathname ?? '')) return SIGNED_OUT;
  if (status === 410) return 'Its link works only once, or has expired.';
  if (status === 405) return 'The site makes it from a form, and NeoCash never submits one.';
  if (status >= 400) return `The site answered with an error (${status}).`;
  if (isPage && !isExport) return 'Its link opens a page, not a file. Open the page and send that.';
  return blob.size === 0 ? 'The site sent an empty file.' : null;
}

function decoded(text: string): string {
  // Unlike decodeURIComponent, this lets a stray % through.
  return new URLSearchParams(`name=${text.replace(/[+&]/g, encodeURIComponent)}`).get('name') ?? text;
}

export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? '';
}

export function fileNameOf(url: string, disposition = ''): string {
  const encoded = /filename\*=[\w-]+'[\w-]*'([^;]+)/i.exec(disposition)?.[1];
  const [, quoted, bare] = /filename=(?:"([^"]*)"|([^;]+))/i.exec(disposition) ?? [];
  const path = /^(?:https?|file):/.test(url) ? (URL.parse(url)?.pathname.replace(/;[^/]*/g, '') ?? '') : '';
  const name = encoded ? decoded(encoded) : (quoted ?? bare ?? decoded(path));
  return baseName(name).trim().slice(0, 200) || 'Statement';
}
