import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { Checklists } from '../directory/checklists.js';
import { Posts } from '../directory/posts.js';
import { Profile, type PersonFragment } from '../generated/operations.js';
import { common } from '../messages.js';
import { Page, Section } from '../ui/page.js';
import { Loaded, NotFound } from '../ui/states.js';
import { AccessForm, DismissButton } from './access.js';
import { DetailsForm, OwnPasswordForm, ResetPasswordForm, SignOutButton } from './account-forms.js';
import { ReceivedInvitations } from './invitations.js';
import { t } from './messages.js';

export function ProfilePage({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useQuery(Profile, { variables: { id } })}>
      {({ user }) => (user ? <Person key={user.id} person={user} /> : <NotFound what="person" />)}
    </Loaded>
  );
}

function Person({ person }: { person: PersonFragment }): ReactNode {
  const { me, hasAccess } = useViewer();
  const { id, access, vendor, department, role, email } = person;
  const isMe = me?.id === id;
  const details = [
    access && common('access', { access }),
    vendor?.name,
    department?.name,
    role?.name,
    email,
  ];
  return (
    <Page
      title={person.name}
      subtitle={details.filter(Boolean).join(' · ')}
      actions={isMe ? <SignOutButton /> : <DismissButton person={person} />}
    >
      {isMe && <ReceivedInvitations />}
      <div className="columns">
        {hasAccess('ADMIN') && (
          <Section title={t('access')}>
            <AccessForm person={person} />
          </Section>
        )}
        {(isMe || hasAccess('ADMIN')) && (
          <>
            <Section title={t('details')}>
              <DetailsForm person={person} />
            </Section>
            <Section title={common('password')}>
              {isMe ? <OwnPasswordForm /> : <ResetPasswordForm id={id} />}
            </Section>
          </>
        )}
        <Posts filter={{ authorId: id }} canWrite={isMe} />
      </div>
      {isMe && <Checklists truckId={null} />}
    </Page>
  );
}
