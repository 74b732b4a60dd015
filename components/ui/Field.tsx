import { ChevronDown, Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId } from 'react';

const CONTROL =
  'min-h-9 w-full text-ellipsis rounded-lg border border-edge bg-surface px-2.5 py-1.5 focus-visible:-outline-offset-1';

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
        <p id={`${id}-hint`} className="mt-1 text-pretty text-muted text-xs">
          {hint}
        </p>
      )}
    </div>
  );
}

type TextProps<Tag extends 'input' | 'textarea'> = Labelled &
  Omit<ComponentProps<Tag>, 'onChange'> & { value: string; onChange: (text: string) => void };

export function TextField({
  label,
  hint,
  hideLabel,
  className,
  unit,
  onChange,
  ...rest
}: TextProps<'input'> & {
  /** Stands in the field, before the text, such as a currency's sign. */
  unit?: string;
}): ReactNode {
  const control = (ids: Ids): ReactNode => (
    <div className="relative">
      <input
        className={`${CONTROL} ${rest.type === 'search' ? 'pl-8' : ''}`}
        style={unit ? { paddingLeft: `calc(${unit.length * 1.1}ch + 0.9rem)` } : undefined}
        aria-description={unit}
        autoComplete="off"
        onChange={({ target }) => onChange(target.value)}
        {...ids}
        {...rest}
      />
      {rest.type === 'search' && (
        <Search className="pointer-events-none absolute top-2.5 left-2.5 text-muted" />
      )}
      {unit && (
        <span
          aria-hidden
          className="pointer-events-none absolute inset-y-0 left-2.5 content-center text-muted"
        >
          {unit}
        </span>
      )}
    </div>
  );
  return <Field {...{ label, hint, hideLabel, className, control }} />;
}

export function TextArea({
  label,
  hint,
  hideLabel,
  className,
  onChange,
  ...rest
}: TextProps<'textarea'>): ReactNode {
  const control = (ids: Ids): ReactNode => (
    <textarea
      className={`${CONTROL} field-sizing-content block max-h-64 min-h-20 resize-none`}
      onChange={({ target }) => onChange(target.value)}
      {...ids}
      {...rest}
    />
  );
  return <Field {...{ label, hint, hideLabel, className, control }} />;
}

export function FileField({
  disabled,
  onChange,
  ...labelled
}: Labelled & { disabled: boolean; onChange: (file?: File) => void }): ReactNode {
  const control = (ids: Ids): ReactNode => (
    <input
      type="file"
      className="w-full cursor-pointer rounded-xl border border-edge border-dashed p-2 text-[13px] text-muted file:mr-2.5 file:min-h-8 file:rounded-lg file:bg-accent-soft file:px-2.5 file:font-medium file:text-accent"
      disabled={disabled}
      onChange={({ target }) => onChange(target.files?.[0])}
      {...ids}
    />
  );
  return <Field {...labelled} control={control} />;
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
    <div className="grid grid-cols-[1fr_auto] items-center gap-x-3">
      <label htmlFor={id} className="font-medium text-[13px] leading-snug">
        {label}
      </label>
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
      <p
        id={`${id}-hint`}
        className="col-span-2 mt-0.5 text-pretty text-muted text-xs empty:hidden sm:col-span-1 sm:mt-0"
      >
        {hint}
      </p>
    </div>
  );
}
