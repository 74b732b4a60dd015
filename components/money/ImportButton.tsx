import { Upload } from 'lucide-react';
import { type ComponentProps, createContext, type ReactNode, use, useRef } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { expectImport } from '@/lib/inbox/parser/client';

/** Hands files to Money, which previews them one after another. */
export const ImportFiles = createContext<((files: File[]) => void) | null>(null);

export function ImportButton({
  children = 'Import a statement',
  ...rest
}: ComponentProps<typeof Button>): ReactNode {
  const importFiles = use(ImportFiles);
  const { own } = usePanel();
  const input = useRef<HTMLInputElement>(null);
  const choose = (): void => {
    expectImport(own.name);
    input.current?.click();
  };
  return (
    <>
      <Button icon={Upload} onClick={choose} {...rest}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          importFiles?.([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}
