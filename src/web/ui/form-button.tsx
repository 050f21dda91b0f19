import type { ComponentProps, ReactNode } from 'react';
import { DialogButton } from './dialog.js';
import { Form, type FormValues } from './forms.js';

interface Props extends Omit<ComponentProps<'button'>, 'onSubmit'> {
  /** On the button that opens it. */
  readonly label: string;
  /** The dialog's, if it is not the label. */
  readonly title?: string;
  /** On the button that sends it. */
  readonly button: string;
  readonly onSubmit: (values: FormValues) => Promise<unknown>;
}

/** Opens a form in a dialog, which closes when the form has been taken. */
export function FormButton({ title, button, onSubmit, children, ...opener }: Props): ReactNode {
  return (
    <DialogButton title={title ?? opener.label} aria-label={title} {...opener}>
      {(close) => (
        <Form button={button} onSubmit={(values) => onSubmit(values).then(close)}>
          {children}
        </Form>
      )}
    </DialogButton>
  );
}
