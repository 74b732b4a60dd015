import { Upload } from 'lucide-react';
import { type ComponentProps, createContext, type ReactNode, use, useRef } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { formatPeriod } from '@/components/ui/words';
import { type Currency, formatMoney } from '@/lib/finance/money';
import { expectImport } from '@/lib/inbox/parser/client';

/** Hands files to Money, which previews them one after another. */
export const ImportFiles = createContext<((files: File[]) => void) | null>(null);

/** A locale's formats load at their first use, which would otherwise hold up the preview. */
function loadFormats(currency: Currency): void {
  formatMoney(0, currency);
  formatPeriod({ from: '2000-01-01', to: '2001-01-01' });
}

export function ImportButton({
  children = 'Import a statement',
  ...rest
}: ComponentProps<typeof Button>): ReactNode {
  const importFiles = use(ImportFiles);
  const { own, settings } = usePanel();
  const input = useRef<HTMLInputElement>(null);
  const choose = (): void => {
    expectImport(own.name);
    input.current?.click();
    loadFormats(settings.currency);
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
