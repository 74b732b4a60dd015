export interface ApiFailure {
  status: number;
  type: string;
  message: string;
  errorCode?: string;
  headers?: Record<string, string>;
}

/** Thrown by a rule: the real API would refuse this request. */
export class Refused extends Error {
  readonly failure: ApiFailure;
  constructor(failure: ApiFailure) {
    super(failure.message);
    this.failure = failure;
  }
}

const ERROR_TYPES: Record<number, string> = {
  400: 'invalid_request_error',
  401: 'authentication_error',
  402: 'billing_error',
  403: 'permission_error',
  404: 'not_found_error',
  413: 'request_too_large',
  429: 'rate_limit_error',
  504: 'timeout_error',
  529: 'overloaded_error',
};

function failure(status: number, message: string, more: Partial<ApiFailure> = {}): { error: ApiFailure } {
  return { error: { status, type: ERROR_TYPES[status] ?? 'api_error', message, ...more } };
}

export function refuse(message: string, status = 400, errorCode?: string): never {
  throw new Refused(failure(status, message, { errorCode }).error);
}

/** The documented errors, each as a reply: `fake.reply(errors.rateLimit(5))`. */
export const errors = {
  wrongKey: () => failure(401, 'invalid API key'),
  corsBarred: () => failure(401, 'CORS requests are not allowed for this Organization'),
  lowCredit: () => failure(400, 'Your credit balance is too low to access the Anthropic API.'),
  billing: () => failure(402, 'There is a problem with your billing information.'),
  usageLimit: () => failure(400, 'You have reached your specified workspace API usage limits.'),
  spendCap: () => failure(429, 'Monthly spend limit reached.', { errorCode: 'enforced_spend_limit_reached' }),
  onHold: () => failure(403, 'This organization is on hold.', { errorCode: 'organization_on_hold' }),
  forbidden: () => failure(403, 'This key may not use the requested resource.'),
  searchDisabled: () => failure(400, 'Web search is not enabled for this organization.'),
  modelNotFound: (id: string) => failure(404, `model: ${id}`),
  tooLarge: () => failure(413, 'Request exceeds the maximum allowed number of bytes.'),
  promptTooLong: (tokens = 1_000_001, limit = 1_000_000) =>
    failure(400, `prompt is too long: ${tokens} tokens > ${limit} maximum`),
  rateLimit: (seconds = 1) =>
    failure(429, 'Rate limit exceeded.', { headers: { 'retry-after': String(seconds) } }),
  serverError: () => failure(500, 'Internal server error'),
  timeout: () => failure(504, 'Request timed out'),
  overloaded: () => failure(529, 'Overloaded'),
  overloadedMidStream: (text: string) => ({
    text,
    streamError: { type: 'overloaded_error', message: 'Overloaded' },
  }),
};
