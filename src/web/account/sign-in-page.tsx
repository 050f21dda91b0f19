import { useState, type ReactNode } from 'react';
import { mutate } from '../api/client.js';
import { SignIn, SignUp } from '../generated/operations.js';
import { common } from '../messages.js';
import { Waiting } from '../till/waiting.js';
import { Field } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { Page } from '../ui/page.js';
import { AccountFields, NewPasswordField, readAccount } from './account-fields.js';
import { t } from './messages.js';
import { changeViewer } from './viewer.js';

/** Only a path of this site, so that a link cannot send a person elsewhere. */
function nextPath(home = '/'): string {
  const path = new URLSearchParams(location.search).get('next') ?? '';
  return /^(\/[\w-]+)+$/.test(path) && path !== '/sign-in' ? path : home;
}

async function signIn({ text }: FormValues): Promise<void> {
  const { signIn: session } = await mutate(SignIn, {
    email: text('email'),
    password: text('password'),
  });
  changeViewer(session.token, nextPath(session.user.access === 'CASHIER' ? '/till' : '/'));
}

async function signUp(values: FormValues): Promise<void> {
  const input = { ...readAccount(values), password: values.text('password') };
  changeViewer((await mutate(SignUp, { input })).signUp.token, nextPath());
}

export function SignInPage(): ReactNode {
  const [isNew, setIsNew] = useState(false);
  const title = isNew ? t('createAccount') : common('signIn');
  return (
    <Page title={title} className="narrow">
      <Waiting isCutOff={false} />
      <Form className="card" button={title} onSubmit={isNew ? signUp : signIn} keepsValues>
        {isNew ? (
          <>
            <AccountFields />
            <NewPasswordField label={common('password')} name="password" />
          </>
        ) : (
          <>
            <Field
              label={common('email')}
              name="email"
              type="email"
              autoComplete="email"
              required
            />
            <Field
              label={common('password')}
              name="password"
              type="password"
              autoComplete="current-password"
              required
            />
          </>
        )}
      </Form>
      <p className="more">
        <button
          type="button"
          className="quiet"
          onClick={() => {
            setIsNew(!isNew);
          }}
        >
          {t(isNew ? 'haveAccount' : 'newHere')}
        </button>
      </p>
    </Page>
  );
}
