import { useId, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { newIdempotencyKey, refresh } from '../api/client.js';
import { ApiError, toApiError } from '../api/errors.js';
import { readDecimal } from '../money.js';
import { ErrorMessage } from './states.js';

interface Action {
  readonly isBusy: boolean;
  readonly error: unknown;
  readonly run: (work: () => Promise<unknown>) => void;
}

/** Runs one change at a time, and then reads the page again. */
export function useAction(): Action {
  const [state, setState] = useState<{ isBusy: boolean; error: unknown }>({
    isBusy: false,
    error: undefined,
  });
  const run = (work: () => Promise<unknown>): void => {
    if (state.isBusy) return;
    setState({ isBusy: true, error: undefined });
    work()
      .then(refresh)
      .then(
        () => {
          setState({ isBusy: false, error: undefined });
        },
        (error: unknown) => {
          setState({ isBusy: false, error });
        },
      );
  };
  return { ...state, run };
}

interface ActionProps extends ComponentProps<'button'> {
  readonly action: () => Promise<unknown>;
  /** Asked first, for what cannot be undone. */
  readonly confirmation?: string;
}

export function ActionButton({ action, confirmation, ...props }: ActionProps): ReactNode {
  const { isBusy, error, run } = useAction();
  return (
    <>
      <button
        type="button"
        aria-busy={isBusy}
        onClick={() => {
          if (confirmation === undefined || confirm(confirmation)) run(action);
        }}
        {...props}
      />
      {error !== undefined && <ErrorMessage error={error} />}
    </>
  );
}

export interface FormValues {
  /** What was typed in a field. */
  readonly text: (name: string) => string;
  /** The same, or null if nothing was. */
  readonly optional: (name: string) => string | null;
  /** The same, of a field for an amount or a percentage. */
  readonly decimal: (name: string) => string | null;
  readonly isChecked: (name: string) => boolean;
  /** The same for each attempt at the same values, so that trying again is safe. */
  readonly idempotencyKey: string;
}

interface FormProps {
  readonly button: string;
  /** If it returns a string, the form shows it. */
  readonly onSubmit: (entries: FormValues) => Promise<unknown>;
  readonly className?: string;
  /** For a form that edits what is there. */
  readonly keepsValues?: boolean;
  readonly children: ReactNode;
}

export function Form({
  button,
  onSubmit,
  className = '',
  keepsValues,
  children,
}: FormProps): ReactNode {
  const { isBusy, error, run } = useAction();
  const [notice, setNotice] = useState('');
  const key = useRef('');
  const submit = async (form: HTMLFormElement): Promise<void> => {
    const data = new FormData(form);
    const text = (name: string): string => (data.get(name) as string | null) ?? '';
    const optional = (name: string): string | null => text(name).trim() || null;
    const decimal = (name: string): string | null => readDecimal(text(name)) || null;
    setNotice('');
    try {
      const result = await onSubmit({
        text,
        optional,
        decimal,
        isChecked: (name) => data.has(name),
        idempotencyKey: (key.current ||= newIdempotencyKey()),
      });
      if (typeof result === 'string') setNotice(result);
    } catch (failure) {
      throw focusInvalidField(form, toApiError(failure));
    }
    key.current = '';
    if (!keepsValues) form.reset();
  };
  return (
    <form
      className={className}
      onChange={() => (key.current = '')}
      onSubmit={(event) => {
        event.preventDefault();
        run(() => submit(event.currentTarget));
      }}
    >
      {children}
      <button className="primary" aria-busy={isBusy}>
        {button}
      </button>
      {error !== undefined && <ErrorMessage error={error} />}
      <p className="news" role="status">
        {notice}
      </p>
    </form>
  );
}

/** Goes to the field that is at fault, and calls it what the form does. */
function focusInvalidField(
  form: HTMLFormElement,
  { message, code, field = '' }: ApiError,
): ApiError {
  const named = form.elements.namedItem(field);
  const input = named instanceof Element ? (named as HTMLInputElement) : null;
  input?.focus();
  const label = input?.labels?.[0]?.textContent;
  return new ApiError(
    label && message.startsWith(field) ? label + message.slice(field.length) : message,
    code,
  );
}

function Labelled({
  label,
  children,
}: {
  label: string;
  children: (id: string) => ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children(id)}
    </div>
  );
}

export function Field({ label, ...props }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <Labelled label={label}>{(id) => <input id={id} autoComplete="off" {...props} />}</Labelled>
  );
}

export function TextArea({
  label,
  ...props
}: { label: string } & ComponentProps<'textarea'>): ReactNode {
  return <Labelled label={label}>{(id) => <textarea id={id} rows={3} {...props} />}</Labelled>;
}

export function Checkbox({
  label,
  ...props
}: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...props} /> <span>{label}</span>
    </label>
  );
}

interface SelectProps extends ComponentProps<'select'> {
  readonly label: string;
  readonly options: readonly { id: string; name: string }[];
  /** What to call choosing none. */
  readonly none?: string;
}

export function Select({ label, options, none, ...props }: SelectProps): ReactNode {
  return (
    <Labelled label={label}>
      {(id) => (
        <select id={id} {...props}>
          {none !== undefined && <option value="">{none}</option>}
          {options.map((option) => (
            <option key={option.id} value={option.id}>
              {option.name}
            </option>
          ))}
        </select>
      )}
    </Labelled>
  );
}
