import type { PDFPageProxy } from 'pdfjs-dist';
import { CharacterMaps } from './character-maps';
import { DocumentError } from './extraction';
import { checkLimit } from './limits';
import { type PdfLine, type PlacedText, toLines } from './pdf-lines';

type Pdfjs = typeof import('pdfjs-dist/legacy/build/pdf.mjs');

async function loadPdfjs(): Promise<Pdfjs> {
  // The caller is already off the main thread, so pdfjs runs its parser here: importing its
  // worker module registers it. Only the legacy build also runs on Node.
  // @ts-expect-error The package has no types for this module.
  await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
  return import('pdfjs-dist/legacy/build/pdf.mjs');
}

async function readPage(page: PDFPageProxy, { Util }: Pdfjs): Promise<PdfLine[]> {
  const view = page.getViewport({ scale: 1 }).transform;
  const byTurn: PlacedText[][] = [[], [], [], []];
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item) || !item.str.trim()) continue;
    const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = Util.transform(view, item.transform) as number[];
    const quarters = Math.atan2(b, a) / (Math.PI / 2);
    if (Math.abs(quarters - Math.round(quarters)) > 0.2) continue; // a slanted watermark
    const turn = (Math.round(quarters) + 4) % 4;
    const [left = 0, baseline = 0] =
      [
        [x, y],
        [y, -x],
        [-x, -y],
        [-y, x],
      ][turn] ?? [];
    byTurn[turn]?.push({
      text: item.str,
      left,
      right: left + item.width,
      y: baseline,
      size: Math.hypot(c, d) || 1,
    });
  }
  page.cleanup();
  // Text turned another way, such as a code in the margin, follows the page's main text.
  return byTurn.sort((one, other) => other.length - one.length).flatMap(toLines);
}

/** The lines of each page, top to bottom. */
export async function readPdf(bytes: Uint8Array, password?: string): Promise<PdfLine[][]> {
  const pdfjs = await loadPdfjs();
  // pdfjs takes the buffer over, so it gets a copy.
  const task = pdfjs.getDocument({
    data: new Uint8Array(bytes),
    password,
    verbosity: 0,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
    BinaryDataFactory: CharacterMaps,
  });
  try {
    const document = await task.promise;
    checkLimit('pages', document.numPages);
    const pages: PdfLine[][] = [];
    for (let number = 1; number <= document.numPages; number++) {
      pages.push(await readPage(await document.getPage(number), pdfjs));
    }
    return pages;
  } catch (cause) {
    if (!(cause instanceof Error) || cause.name !== 'PasswordException') throw cause;
    throw password
      ? new DocumentError('wrong-password', 'That password does not open this PDF.', { cause })
      : new DocumentError('needs-password', 'This PDF needs its password.', { cause });
  } finally {
    await task.destroy();
  }
}
