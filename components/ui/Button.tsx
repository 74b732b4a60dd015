import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

const TONES = {
  primary: 'bg-accent text-on-accent enabled:hover:opacity-90',
  secondary: 'border bg-surface shadow-card enabled:hover:bg-sunken',
  quiet: 'text-accent enabled:hover:bg-accent-soft',
  danger: 'text-danger enabled:hover:bg-danger-soft',
  destructive: 'bg-danger text-on-accent enabled:hover:opacity-90',
};

interface ButtonProps extends ComponentProps<'button'> {
  tone?: keyof typeof TONES;
  small?: boolean;
  icon?: LucideIcon;
  busy?: boolean;
}

export function buttonClass(tone: keyof typeof TONES = 'secondary', small = false): string {
  const size = small ? 'min-h-7 px-2.5 text-[13px]' : 'min-h-9 px-3.5';
  return `inline-flex shrink-0 items-center justify-center gap-1.5 rounded-lg font-medium transition-colors disabled:opacity-50 aria-disabled:opacity-50 ${size} ${TONES[tone]}`;
}

export function Button({
  tone,
  small,
  icon: Icon,
  busy,
  onClick,
  className = '',
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      // Not `disabled`, which would drop the focus.
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      className={`${buttonClass(tone, small)} ${className}`}
      {...rest}
    >
      {busy ? <LoaderCircle className="animate-spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  label: string;
  icon: LucideIcon;
  small?: boolean;
}

export function IconButton({
  label,
  icon: Icon,
  small,
  className = '',
  ...rest
}: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={`grid shrink-0 place-items-center rounded-lg text-muted transition-colors enabled:hover:bg-sunken enabled:hover:text-ink disabled:opacity-40 aria-pressed:bg-accent-soft aria-pressed:text-accent ${small ? 'size-7' : 'size-8'} ${className}`}
      {...rest}
    >
      <Icon className={small ? 'size-3.5' : 'size-4.5'} />
    </button>
  );
}
