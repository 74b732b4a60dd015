import { ChevronDown } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId } from 'react';

const CONTROL =
  'min-h-9 w-full rounded-lg border border-edge bg-surface px-2.5 py-1.5 focus-visible:-outline-offset-1';

interface Labelled {
  label: string;
  hint?: ReactNode;
  /** For a control whose purpose is plain from where it stands. Screen readers still get the label. */
  hideLabel?: boolean;
  className?: string;
}

type Ids = { id: string; 'aria-describedby': string | undefined };

function Field({
  label,
  hint,
  hideLabel,
  className = '',
  control,
}: Labelled & { control: (ids: Ids) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className={`min-w-0 ${className}`}>
      <label htmlFor={id} className={hideLabel ? 'sr-only' : 'mb-1 block font-medium text-[13px]'}>
        {label}
      </label>
      {control({ id, 'aria-describedby': hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="mt-1 text-muted text-xs">
          {hint}
        </p>
      )}
    </div>
  );
}

export function TextField({
  label,
  hint,
  hideLabel,
  className,
  ...rest
}: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <Field
      {...{ label, hint, hideLabel, className }}
      control={(ids) => <input className={CONTROL} autoComplete="off" {...ids} {...rest} />}
    />
  );
}

export function TextArea({
  label,
  hint,
  hideLabel,
  className,
  ...rest
}: Labelled & ComponentProps<'textarea'>): ReactNode {
  const control = (ids: Ids): ReactNode => (
    <textarea
      className={`${CONTROL} field-sizing-content block max-h-64 min-h-20 resize-none`}
      {...ids}
      {...rest}
    />
  );
  return <Field {...{ label, hint, hideLabel, className, control }} />;
}

interface SelectProps<T extends string> extends Labelled {
  value: T;
  options: ReadonlyArray<readonly [value: T, label: string]>;
  onChange: (value: T) => void;
}

export function Select<T extends string>({
  value,
  options,
  onChange,
  ...labelled
}: SelectProps<T>): ReactNode {
  const control = (ids: Ids): ReactNode => (
    <div className="relative">
      <select
        className={`${CONTROL} appearance-none truncate pr-8`}
        value={value}
        onChange={(event) => onChange(event.target.value as T)}
        {...ids}
      >
        {options.map(([option, label]) => (
          <option key={option} value={option}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute top-2.5 right-2.5 text-muted" />
    </div>
  );
  return <Field {...labelled} control={control} />;
}

interface SwitchProps {
  label: string;
  hint?: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Switch({ label, hint, checked, onChange }: SwitchProps): ReactNode {
  const id = useId();
  return (
    <div className="flex items-start justify-between gap-3">
      <div>
        <label htmlFor={id} className="font-medium text-[13px]">
          {label}
        </label>
        <p id={`${id}-hint`} className="text-muted text-xs">
          {hint}
        </p>
      </div>
      <button
        id={id}
        type="button"
        role="switch"
        aria-checked={checked}
        aria-describedby={`${id}-hint`}
        onClick={() => onChange(!checked)}
        className="group h-6 w-10 shrink-0 rounded-full bg-edge p-0.5 transition-colors aria-checked:bg-accent"
      >
        <span className="block size-5 rounded-full bg-surface shadow-card transition-transform group-aria-checked:translate-x-4" />
      </button>
    </div>
  );
}
