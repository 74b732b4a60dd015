/** More than one request can hold. */
const MOST_KEPT = 500;
const SAMPLES = 256;

const documentIds = new Map<string, string>();

/** Tells files apart without holding on to their megabytes. */
function sampleOf(base64: string): string {
  const step = Math.ceil(base64.length / SAMPLES);
  return `${base64.length} ${Array.from({ length: SAMPLES }, (_, at) => base64[at * step]).join('')}`;
}

/** Notes which document these bytes are, before they go into a request. */
export function nameFile(base64: string, documentId: string): void {
  const sample = sampleOf(base64);
  documentIds.delete(sample);
  documentIds.set(sample, documentId);
  for (const oldest of [...documentIds.keys()].slice(0, -MOST_KEPT)) documentIds.delete(oldest);
}

/** A JSON body with each file's bytes replaced by its id, and otherwise as it was. */
export function withFilesNamed(body: string): string {
  if (!body.includes('"base64"')) return body;
  return JSON.stringify(JSON.parse(body), (_, value: { type?: unknown; data?: unknown } | null) => {
    if (value?.type !== 'base64' || typeof value.data !== 'string') return value;
    const id = documentIds.get(sampleOf(value.data));
    return { ...value, data: `[the bytes of ${id ? `document ${id}` : 'a file'}]` };
  });
}
