export type {
  ContentBlockParam,
  Message as ApiMessage,
  MessageCreateParamsBase as ApiRequest,
  MessageParam,
  ToolUnion,
} from '@anthropic-ai/sdk/resources/messages/messages';
