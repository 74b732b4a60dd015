import type { ProblemKind } from '../store/records/problem';

export type NextStep = 'retry' | 'key' | 'billing' | 'limits' | 'go-over-limit' | 'continue' | 'new-chat';

type Explanation = [title: string, advice: string, ...steps: NextStep[]];

const EXPLANATIONS: Record<ProblemKind, Explanation> = {
  'no-key': [
    'Claude needs your API key',
    'Your message is saved. Add a key, then try again.',
    'key',
    'retry',
  ],
  'wrong-key': [
    'Anthropic did not accept this key',
    'It may be mistyped, expired or revoked. Copy it again, or make a new one.',
    'key',
    'retry',
  ],
  'browser-barred': [
    'Your organisation does not allow calls from a browser',
    'The key is valid, but its data-retention settings bar this. Use a key from a personal account, or your organisation’s gateway as the API address.',
    'key',
  ],
  'needs-workspace': [
    'This key needs a workspace',
    'It can act for several workspaces. Enter the workspace ID under Advanced.',
    'key',
    'retry',
  ],
  'no-permission': [
    'This key is not allowed to do that',
    'Choose another model, or check the key’s permissions in the Claude Console.',
    'key',
    'retry',
  ],
  'no-credit': [
    'Your Anthropic account is out of credit',
    'Add credit in the Claude Console, then try again.',
    'billing',
    'retry',
  ],
  'usage-limit': [
    'You reached the usage limit that you set at Anthropic',
    'Raise it in the Claude Console, or wait until it resets.',
    'limits',
    'retry',
  ],
  'spend-cap': [
    'Your account reached Anthropic’s spending cap',
    'Waiting a moment will not help. Ask for a higher cap, or wait for next month.',
    'limits',
    'retry',
  ],
  'account-on-hold': [
    'Your Anthropic account is on hold',
    'The Claude Console says why, and how to lift it.',
    'billing',
    'retry',
  ],
  'monthly-limit': [
    'You reached your monthly limit',
    'Nothing was sent. Go over it for this message, or raise it in Settings.',
    'go-over-limit',
  ],
  'rate-limit': [
    'Too many requests for now',
    'Anthropic’s rate limit lifts by itself after a short wait.',
    'retry',
  ],
  'ramp-limit': [
    'Your usage rose faster than Anthropic allows',
    'Wait a few minutes, then try again.',
    'retry',
  ],
  overloaded: ['Claude is overloaded', 'This is on Anthropic’s side and usually passes quickly.', 'retry'],
  'server-error': [
    'Something went wrong at Anthropic',
    'It is not caused by your message. Try again in a moment.',
    'retry',
  ],
  conflict: ['That request clashed with another', 'Trying again usually settles it.', 'retry'],
  timeout: ['Claude took too long to answer', 'Try again, or ask for less at once.', 'retry'],
  offline: [
    'Could not reach Claude',
    'You may be offline. Check your connection and the API address, then try again.',
    'retry',
  ],
  'connection-cut': ['The connection dropped', 'The reply stopped part-way. What arrived is kept.', 'retry'],
  'model-gone': [
    'No model answered at this address',
    'Check the API address, or connect again to refresh the list of models.',
    'key',
    'retry',
  ],
  'too-large': [
    'This is too much to send at once',
    'Delete a large scan or image from the Library, or start a new chat.',
    'new-chat',
    'retry',
  ],
  'too-long': [
    'This message is more than Claude can read at once',
    'Earlier messages were already left out. Start a new chat with fewer or smaller files.',
    'new-chat',
  ],
  'bad-file': [
    'Claude could not open an attached file',
    'Delete that scan or image from the Library and try again, or attach a smaller copy in a new chat.',
    'retry',
    'new-chat',
  ],
  'search-disabled': [
    'Web search is switched off for your organisation',
    'Turn off Web search for this chat, then try again.',
    'retry',
  ],
  'stale-thinking': [
    'Claude refused its own earlier notes',
    'They have been cleared, so trying again should work.',
    'retry',
    'new-chat',
  ],
  'blank-text': [
    'Claude refused a blank part of this chat',
    'It has been left out, so trying again should work.',
    'retry',
    'new-chat',
  ],
  'bad-request': ['Anthropic refused this request', 'Try another model, or a new chat.', 'retry', 'new-chat'],
  truncated: [
    'The reply reached its length limit',
    'It is cut off here. A step that was still being written did not run.',
    'continue',
  ],
  'context-full': [
    'This chat filled Claude’s memory',
    'The reply is cut off here. Older messages will be summarised when you go on.',
    'continue',
  ],
  refused: [
    'Claude declined to answer this',
    'Edit your message to put it another way, or start a new chat.',
    'new-chat',
    'retry',
  ],
  empty: ['Claude sent an empty reply', 'Try again, or add a little more to your question.', 'retry'],
  malformed: [
    'The answer was not in the form asked for',
    'Try again. If you use a gateway, it may lack structured output.',
    'retry',
  ],
  'round-cap': [
    'Claude paused after many steps',
    'This cap keeps the cost of one reply down. What it did so far is kept.',
    'continue',
  ],
  'review-cap': ['The review reached its spending cap', 'Retry allows it more.', 'retry'],
  interrupted: [
    'This reply was interrupted',
    'The browser closed or stopped NeoCash. What had arrived is kept.',
    'retry',
  ],
  unexpected: ['Something went wrong in NeoCash', 'Your message is saved. Try again.', 'retry'],
};

export function explain(kind: ProblemKind): { title: string; advice: string; steps: NextStep[] } {
  const [title, advice, ...steps] = EXPLANATIONS[kind];
  return { title, advice, steps };
}
