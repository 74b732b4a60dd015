import { Upload } from 'lucide-react';
import { type DragEvent, type ReactNode, useState } from 'react';

interface DropZoneProps {
  label: string;
  onFiles: (files: File[]) => void;
  children: ReactNode;
}

/** Takes files that are dropped or pasted anywhere inside it. */
export function DropZone({ label, onFiles, children }: DropZoneProps): ReactNode {
  const [over, setOver] = useState(false);
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes('Files');
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a file picker inside it is the keyboard's way
    <div
      className="relative flex min-h-0 flex-1 flex-col"
      onDragOver={(event) => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={(event) =>
        setOver(over && event.currentTarget.contains(event.relatedTarget as Node | null))
      }
      onDrop={(event) => {
        setOver(false);
        if (!hasFiles(event)) return;
        event.preventDefault();
        onFiles([...event.dataTransfer.files]);
      }}
      onPaste={(event) => {
        const { files, types } = event.clipboardData;
        // Spreadsheets copy cells as rich text with a picture beside it, and the text is what was meant.
        if (files.length === 0 || (types.includes('text/plain') && types.includes('text/html'))) return;
        event.preventDefault();
        onFiles([...files]);
      }}
    >
      {children}
      {over && (
        <div className="pointer-events-none absolute inset-2 z-10 flex flex-col items-center justify-center gap-2 rounded-2xl border-2 border-accent border-dashed bg-accent-soft font-medium text-accent">
          <Upload className="size-6" />
          {label}
        </div>
      )}
    </div>
  );
}
