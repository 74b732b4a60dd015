import { refuse } from '../errors';
import type { Model } from '../models';
import { blocksOf, declaresSearch, type Request } from '../request';

export function thinks(request: Request, model: Model): boolean {
  const type = request.thinking?.type;
  return type ? type === 'adaptive' || type === 'enabled' : model.bindsThinking;
}

function checkThinkingAndEffort({ thinking, output_config, max_tokens }: Request, model: Model): void {
  if (thinking && !model.capabilities.thinking.types[thinking.type].supported) {
    refuse(`"thinking.type.${thinking.type}" is not supported for this model.`);
  }
  if (thinking?.type === 'enabled' && thinking.budget_tokens >= max_tokens) {
    refuse('`max_tokens` must be greater than `thinking.budget_tokens`.');
  }
  const effort = output_config?.effort;
  if (!effort) return;
  if (!model.capabilities.effort.supported) refuse('This model does not support the effort parameter.');
  if (!model.capabilities.effort[effort]?.supported)
    refuse(`This model does not support effort '${effort}'.`);
  const off = thinking?.type === 'disabled' || thinking?.type === 'between_tools';
  if (model.bindsThinking && off && (effort === 'xhigh' || effort === 'max')) {
    refuse(`output_config.effort '${effort}' is not supported when thinking is off.`);
  }
}

function checkTools(request: Request, model: Model): void {
  const names = request.tools.map((tool) => tool.name);
  if (new Set(names).size < names.length) refuse('tools: Tool names must be unique.');
  for (const [index, tool] of request.tools.entries()) {
    if ('input_schema' in tool) {
      if (['oneOf', 'anyOf', 'allOf'].some((key) => key in tool.input_schema)) {
        refuse(`tools.${index}.input_schema: does not support oneOf, allOf, or anyOf at the top level`);
      }
      continue;
    }
    if (tool.allowed_domains && tool.blocked_domains)
      refuse('Set allowed_domains or blocked_domains, not both.');
    const runsCode = tool.type !== 'web_search_20250305' && tool.allowed_callers?.join() !== 'direct';
    if (runsCode && !model.capabilities.code_execution.supported) {
      refuse(`tools.${index}: this model needs allowed_callers: ["direct"] for ${tool.type}.`);
    }
  }
  const choice = request.tool_choice;
  if (choice?.type !== 'any' && choice?.type !== 'tool') return;
  if (!model.forcedTool) refuse('tool_choice: type "tool" and "any" are not supported for this model.');
  if (request.thinking?.type === 'enabled')
    refuse('Thinking may not be enabled when tool_choice forces tool use.');
  if (choice.type === 'tool' ? !names.includes(choice.name) : names.length === 0) {
    refuse('tool_choice: the tool is not among the provided tools.');
  }
}

function checkCapabilities(request: Request, { capabilities }: Model): void {
  const blocks = blocksOf(request);
  const hasPdf = blocks.some((block) => block.type === 'document' && block.source.type === 'base64');
  const needs = [
    ['web search', declaresSearch(request), capabilities.server_tools.web_search],
    ['structured outputs', request.output_config?.format, capabilities.structured_outputs],
    ['images', blocks.some((block) => block.type === 'image'), capabilities.image_input],
    ['PDFs', hasPdf, capabilities.pdf_input],
  ] as const;
  for (const [name, used, { supported }] of needs) {
    if (used && !supported) refuse(`This model does not support ${name}.`);
  }
}

export function checkOptions(request: Request, model: Model): void {
  if (request.max_tokens > model.output) {
    refuse(`max_tokens: ${request.max_tokens} > ${model.output}, the maximum for ${model.id}`);
  }
  checkThinkingAndEffort(request, model);
  checkTools(request, model);
  checkCapabilities(request, model);
}
