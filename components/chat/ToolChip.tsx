import { Check, CircleAlert, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { Fold, Verbatim } from '@/components/ui/Fold';
import type { ToolCall } from '@/lib/chats/blocks';
import type { ToolResult } from '@/lib/store/records/message';
import { ToolResultView } from './ToolResultView';

export function ToolChip({ call, result }: { call: ToolCall; result: ToolResult | undefined }): ReactNode {
  const icon = result ? (result.isError ? CircleAlert : Check) : Wrench;
  return (
    <>
      <Fold
        icon={icon}
        label={result?.label ?? 'Working…'}
        state={result ? (result.isError ? 'failed' : undefined) : 'working'}
      >
        <p className="font-medium text-muted text-xs">Claude asked {call.name} for</p>
        <Verbatim>{JSON.stringify(call.input, null, 2)}</Verbatim>
        {result && (
          <>
            <p className="font-medium text-muted text-xs">and was sent</p>
            <Verbatim>{result.text}</Verbatim>
          </>
        )}
      </Fold>
      {result?.view && <ToolResultView view={result.view} toolUseId={call.id} />}
    </>
  );
}
