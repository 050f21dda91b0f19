import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { OwnAccount, SignOutButton } from '../account/own-account.js';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { searchVendors } from '../api/searches.js';
import { capitalize } from '../format.js';
import {
  Assignments,
  AssignUser,
  Profile,
  type Access,
  type PersonFragment,
} from '../generated/operations.js';
import { Select } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { Page, Section } from '../ui/page.js';
import { Picker } from '../ui/picker.js';
import { Loaded, NotFound } from '../ui/states.js';
import { Posts } from './posts.js';

const LEVELS = ['MEMBER', 'CASHIER', 'MANAGER', 'ADMIN'].map((id) => ({
  id,
  name: capitalize(id),
}));

export function ProfilePage({ id }: { id: string }): ReactNode {
  const { me, hasAccess } = useViewer();
  return (
    <Loaded query={useQuery(Profile, { variables: { id } })}>
      {({ user }) => {
        if (!user) return <NotFound what="person" />;
        const { access, vendor, department, role, email } = user;
        const details = [
          access && capitalize(access),
          vendor?.name,
          department?.name,
          role?.name,
          email,
        ];
        return (
          <Page
            title={user.name}
            subtitle={details.filter(Boolean).join(' · ')}
            actions={me?.id === id && <SignOutButton />}
          >
            {hasAccess('ADMIN') && (
              <Section title="Access">
                <AccessForm person={user} />
              </Section>
            )}
            {me?.id === id && <OwnAccount person={user} />}
            <Posts filter={{ authorId: id }} />
          </Page>
        );
      }}
    </Loaded>
  );
}

function AccessForm({ person }: { person: PersonFragment }): ReactNode {
  const [access, setAccess] = useState(person.access ?? 'MEMBER');
  const assign = async ({ optional }: FormValues): Promise<string> => {
    const input = {
      access,
      vendorId: optional('vendorId'),
      departmentId: optional('departmentId'),
      roleId: optional('roleId'),
    };
    await mutate(AssignUser, { id: person.id, input });
    return 'Saved. After a change of access or vendor, they sign in again.';
  };
  return (
    <Loaded query={useQuery(Assignments)}>
      {({ departments, roles }) => (
        <Form className="inline" button="Assign" onSubmit={assign} keepsValues>
          <Select
            label="Level"
            options={LEVELS}
            value={access}
            onChange={({ target }) => {
              setAccess(target.value as Access);
            }}
          />
          {(access === 'CASHIER' || access === 'MANAGER') && (
            <Picker
              label="Vendor"
              name="vendorId"
              search={searchVendors}
              defaultValue={person.vendor}
              required
            />
          )}
          <Select
            label="Department"
            name="departmentId"
            none="None"
            options={departments}
            defaultValue={person.department?.id}
          />
          <Select
            label="Role"
            name="roleId"
            none="None"
            options={roles}
            defaultValue={person.role?.id}
          />
        </Form>
      )}
    </Loaded>
  );
}
