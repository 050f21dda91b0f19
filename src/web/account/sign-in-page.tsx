import { useState, type ReactNode } from 'react';
import { mutate } from '../api/client.js';
import { SignIn, SignUp } from '../generated/operations.js';
import { Waiting } from '../till/waiting.js';
import { Field } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { Page } from '../ui/page.js';
import { changeViewer } from './viewer.js';

/** Only a path of this site, so that a link cannot send a person elsewhere. */
function nextPath(): string {
  const path = new URLSearchParams(location.search).get('next') ?? '';
  return /^(\/[\w-]+)+$/.test(path) && path !== '/sign-in' ? path : '/';
}

async function signIn({ text }: FormValues): Promise<void> {
  const { signIn: session } = await mutate(SignIn, {
    email: text('email'),
    password: text('password'),
  });
  changeViewer(session.token, nextPath());
}

async function signUp({ text }: FormValues): Promise<void> {
  const input = {
    email: text('email'),
    password: text('password'),
    username: text('username'),
    firstName: text('firstName'),
    lastName: text('lastName'),
  };
  changeViewer((await mutate(SignUp, { input })).signUp.token, nextPath());
}

export function SignInPage(): ReactNode {
  const [isNew, setIsNew] = useState(false);
  const title = isNew ? 'Create an account' : 'Sign in';
  return (
    <Page title={title} className="narrow">
      <Waiting isCutOff={false} />
      <Form className="card" button={title} onSubmit={isNew ? signUp : signIn} keepsValues>
        {isNew && (
          <>
            <Field label="First name" name="firstName" autoComplete="given-name" required />
            <Field label="Last name" name="lastName" autoComplete="family-name" required />
            <Field label="Username" name="username" autoCapitalize="none" required />
          </>
        )}
        <Field label="Email" name="email" type="email" autoComplete="email" required />
        <Field
          label="Password"
          name="password"
          type="password"
          autoComplete={isNew ? 'new-password' : 'current-password'}
          required
        />
      </Form>
      <p className="more">
        <button
          type="button"
          className="quiet"
          onClick={() => {
            setIsNew(!isNew);
          }}
        >
          {isNew ? 'I have an account' : 'I am new here'}
        </button>
      </p>
    </Page>
  );
}
