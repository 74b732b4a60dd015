import { type ComponentProps, type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/Button';
import { onDemand } from '@/components/ui/onDemand';

const RestoreDialog = onDemand(async () => ({ default: (await import('./RestoreDialog')).RestoreDialog }));

export function RestoreButton({ tone }: Pick<ComponentProps<typeof Button>, 'tone'>): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button tone={tone} onClick={() => setOpen(true)}>
        Restore a backup
      </Button>
      {open && <RestoreDialog onClose={() => setOpen(false)} />}
    </>
  );
}
