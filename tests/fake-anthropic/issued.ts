import { digest, seal, unseal } from './digest';
import { refuse } from './errors';
import type { Model } from './models';
import { type Block, blocksOf, isThinking, type Request, type Turn, turnsOf } from './request';

const FIRST = 'first';

function encryptedFields(block: Block): [field: string, value: unknown][] {
  if (block.type === 'text') {
    const fromSearch = (block.citations ?? []).filter(({ type }) => type === 'web_search_result_location');
    return fromSearch.map((citation) => ['encrypted_index', citation.encrypted_index]);
  }
  if (block.type !== 'web_search_tool_result' || !Array.isArray(block.content)) return [];
  return block.content.map((result) => ['encrypted_content', result.encrypted_content]);
}

/** For each turn, and for the one to come: a hash of all that precedes it, thinking aside. */
function bindings(request: Request, turns: Turn[]): string[] {
  let hash = digest(request.system, request.tools);
  const hashes = [hash];
  for (const { role, content } of turns) {
    for (const block of content) if (!isThinking(block)) hash = digest(hash, role, block);
    hashes.push(hash);
  }
  return hashes;
}

/**
 * What the server handed out and expects back unchanged. Its own signatures and encrypted fields
 * verify themselves, so a history outlives one fake; recorded and hand-written ones are remembered.
 */
export class Issued {
  private readonly known = new Set<string>();
  private readonly pauses = new Set<string>();

  remember(blocks: Block[], stopReason: string | undefined): void {
    for (const block of blocks) {
      if (isThinking(block)) this.known.add(digest(block));
      for (const [, value] of encryptedFields(block)) this.known.add(digest(value));
    }
    if (stopReason === 'pause_turn') this.pauses.add(digest(blocks.at(-1)));
  }

  /** A paused turn is sent back for the model to go on with. That is not prefill. */
  isPaused(turn: Turn): boolean {
    const last = turn.content.at(-1);
    return last?.type === 'server_tool_use' || this.pauses.has(digest(last));
  }

  checkEncryptedFields(request: Request): void {
    for (const [field, value] of blocksOf(request).flatMap(encryptedFields)) {
      if (!this.known.has(digest(value)) && !unseal(String(value)))
        refuse(`Invalid \`${field}\` in search block`);
    }
  }

  /** Checks every thinking block, and returns the signer of the reply's. */
  checkThinking(request: Request, model: Model): (text: string) => string {
    const turns = turnsOf(request);
    const boundTo = bindings(request, turns);
    let previous = FIRST;
    let turnIndex = -1;
    for (const [m, message] of request.messages.entries()) {
      if (message.role !== request.messages[m - 1]?.role) turnIndex++;
      for (const [b, block] of message.content.entries()) {
        if (!isThinking(block)) continue;
        const field = block.type === 'thinking' ? 'signature' : 'data';
        const invalid = `messages.${m}.content.${b}: Invalid \`${field}\` in \`${block.type}\` block`;
        const facts = block.type === 'thinking' ? unseal(block.signature) : undefined;
        if (!facts || block.type !== 'thinking') {
          if (this.known.has(digest(block))) continue;
          refuse(invalid);
        }
        const [author, text, prefix, follows] = facts;
        if (text !== digest(block.thinking)) refuse(invalid);
        // Another model's thinking is dropped, not refused.
        if (author !== model.id || !model.bindsThinking) continue;
        if (prefix !== boundTo[turnIndex] || (previous !== FIRST && follows !== previous)) {
          refuse(`${invalid}. The block is bound to a different conversation.`);
        }
        previous = digest(block.signature);
      }
    }
    const prefix = boundTo.at(turns.at(-1)?.role === 'assistant' ? -2 : -1) ?? '';
    return (text) => {
      const signature = seal([model.id, digest(text), prefix, previous]);
      previous = digest(signature);
      return signature;
    };
  }
}
