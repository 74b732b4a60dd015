import { pdfFacts } from './media';
import type { Block } from './request';

const IMAGE_TOKENS = 1500;
const PDF_PAGE_TOKENS = 2000;
export const CHARACTERS_PER_TOKEN = 4;
const SEARCH_RESULT_TOKENS = 500;

export function textTokens(text: string): number {
  return Math.ceil(text.length / CHARACTERS_PER_TOKEN);
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function contentTokens(content: string | Block[] = ''): number {
  return typeof content === 'string' ? textTokens(content) : sum(content.map(blockTokens));
}

export function blockTokens(block: Block): number {
  switch (block.type) {
    case 'text':
      return textTokens(block.text);
    case 'thinking':
      return textTokens(block.thinking);
    case 'redacted_thinking':
      return textTokens(block.data);
    case 'image':
      return IMAGE_TOKENS;
    case 'document': {
      const { source } = block;
      if (source.type === 'text') return textTokens(source.data);
      if (source.type === 'content') return contentTokens(source.content);
      return PDF_PAGE_TOKENS * (source.type === 'base64' ? (pdfFacts(source.data)?.pages ?? 1) : 1);
    }
    case 'tool_use':
    case 'server_tool_use':
      return textTokens(block.name + JSON.stringify(block.input));
    case 'tool_result':
      return contentTokens(block.content);
    case 'web_search_tool_result':
      return Array.isArray(block.content) ? block.content.length * SEARCH_RESULT_TOKENS : 1;
  }
}
