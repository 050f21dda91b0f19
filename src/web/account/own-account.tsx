import type { ReactNode } from 'react';
import { mutate } from '../api/client.js';
import {
  ChangePassword,
  SignOut,
  UpdateProfile,
  type PersonFragment,
} from '../generated/operations.js';
import { saveToken } from '../session.js';
import { Field } from '../ui/fields.js';
import { ActionButton, Form, type FormValues } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { changeViewer } from './viewer.js';

export function SignOutButton(): ReactNode {
  const signOut = async (): Promise<void> => {
    // With no connection, this device still forgets them.
    await mutate(SignOut, {}).catch(() => undefined);
    changeViewer(null, '/');
  };
  return <ActionButton action={signOut}>Sign out</ActionButton>;
}

async function changePassword({ text }: FormValues): Promise<string> {
  const variables = {
    currentPassword: text('currentPassword') || null,
    newPassword: text('newPassword'),
  };
  saveToken((await mutate(ChangePassword, variables)).changePassword.token);
  return 'Changed. Your other devices are signed out.';
}

export function OwnAccount({ person }: { person: PersonFragment }): ReactNode {
  const save = async ({ optional }: FormValues): Promise<string> => {
    const given = ['firstName', 'lastName', 'email'].map(
      (name) => [name, optional(name) ?? undefined] as const,
    );
    await mutate(UpdateProfile, { id: person.id, input: Object.fromEntries(given) });
    return 'Saved.';
  };
  return (
    <div className="columns">
      <Section title="Your details">
        <Form button="Save" onSubmit={save} keepsValues>
          <Field label="First name" name="firstName" defaultValue={person.firstName ?? ''} />
          <Field label="Last name" name="lastName" defaultValue={person.lastName ?? ''} />
          <Field label="Email" name="email" type="email" defaultValue={person.email ?? ''} />
        </Form>
      </Section>
      <Section title="Your password">
        <Form button="Change password" onSubmit={changePassword}>
          <Field
            label="Current password, if you have one"
            name="currentPassword"
            type="password"
            autoComplete="current-password"
          />
          <Field
            label="New password"
            name="newPassword"
            type="password"
            autoComplete="new-password"
            required
          />
        </Form>
      </Section>
    </div>
  );
}
