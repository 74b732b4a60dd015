import {
  APIConnectionError,
  APIConnectionTimeoutError,
  APIError,
  APIUserAbortError,
} from '@anthropic-ai/sdk';
import { retryAtOf } from '../platform/retry-after';
import { messageOf } from '../store/input-error';
import type { Problem, ProblemKind } from '../store/records/problem';

export class ClaudeError extends Error {
  constructor(
    readonly problem: Problem,
    options?: ErrorOptions,
  ) {
    super(problem.detail ?? problem.kind, options);
  }
}

const BY_CODE: Record<string, ProblemKind> = {
  enforced_spend_limit_reached: 'spend-cap',
  contract_spend_limit_reached: 'spend-cap',
  ramp_limit_exceeded: 'ramp-limit',
  organization_on_hold: 'account-on-hold',
  image_dimensions_too_large: 'bad-file',
  media_processing_failed: 'bad-file',
  document_text_limit_exceeded: 'bad-file',
};

/** Several causes share a status and have no code, so only their wording tells them apart. */
const BY_WORDING: Array<[RegExp, ProblemKind]> = [
  [/CORS requests are not allowed/i, 'browser-barred'],
  [/credit balance is too low/i, 'no-credit'],
  [/reached your specified .*usage limits/i, 'usage-limit'],
  [/prompt is too long/i, 'too-long'],
  [/workspace[_ -]id/i, 'needs-workspace'],
  [/`(redacted_)?thinking`.* blocks?|invalid .?signature/i, 'stale-thinking'],
  [/text content blocks must/i, 'blank-text'],
  [/web.search.*(not enabled|disabled|not allowed)/i, 'search-disabled'],
  [/could not process (image|pdf)|pdf (specified|pages)|image exceeds/i, 'bad-file'],
];

const BY_TYPE: Record<string, [status: number, kind: ProblemKind]> = {
  invalid_request_error: [400, 'bad-request'],
  authentication_error: [401, 'wrong-key'],
  billing_error: [402, 'no-credit'],
  permission_error: [403, 'no-permission'],
  not_found_error: [404, 'model-gone'],
  conflict_error: [409, 'conflict'],
  request_too_large: [413, 'too-large'],
  rate_limit_error: [429, 'rate-limit'],
  api_error: [500, 'server-error'],
  timeout_error: [504, 'timeout'],
  overloaded_error: [529, 'overloaded'],
};

/** Where our own message cannot say it all. A rejected key's error is left out: a gateway may echo the key. */
const SHOWS_DETAIL: ProblemKind[] = ['bad-request', 'bad-file', 'no-permission', 'usage-limit', 'spend-cap'];

function kindOf(error: APIError): ProblemKind {
  const byStatus = Object.values(BY_TYPE).find(([status]) => status === error.status)?.[1];
  return (
    BY_CODE[error.errorCode ?? ''] ??
    BY_WORDING.find(([wording]) => wording.test(error.apiMessage ?? ''))?.[1] ??
    // An error inside a stream has a type and no status. A gateway's may have a status and no type.
    BY_TYPE[error.type ?? '']?.[1] ??
    byStatus ??
    ((error.status ?? 500) >= 500 ? 'server-error' : 'bad-request')
  );
}

export function problemOf(error: unknown): Problem {
  if (error instanceof ClaudeError) return error.problem;
  // The user's own Stop never reaches here as a problem, so an abort is one of our time limits.
  if (error instanceof APIConnectionTimeoutError || error instanceof APIUserAbortError)
    return { kind: 'timeout' };
  if (error instanceof APIConnectionError) return { kind: 'offline' };
  if (!(error instanceof APIError)) return { kind: 'unexpected', detail: messageOf(error) };
  const kind = kindOf(error);
  const detail = SHOWS_DETAIL.includes(kind) ? (error.apiMessage ?? undefined) : undefined;
  return { kind, detail, retryAt: retryAtOf(error.headers) };
}
