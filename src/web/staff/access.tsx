import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { VendorPicker } from '../account/vendor-picker.js';
import { ACCESS_LEVELS, useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import {
  AssignUser,
  DepartmentsAndRoles,
  DismissCashier,
  type Access,
  type AssignUserInput,
  type PersonFragment,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Select } from '../ui/fields.js';
import { ActionButton, Form, type FormValues } from '../ui/forms.js';
import { Loaded } from '../ui/states.js';
import { t } from './messages.js';

export function accessOptions(levels: readonly Access[]): { id: string; name: string }[] {
  return levels.map((access) => ({ id: access, name: common('access', { access }) }));
}

export function AccessFields({ person }: { person?: PersonFragment }): ReactNode {
  const [access, setAccess] = useState(person?.access ?? 'CASHIER');
  return (
    <>
      <Select
        label={t('level')}
        hint={t('levelHint', { access })}
        name="access"
        options={accessOptions(ACCESS_LEVELS)}
        value={access}
        onChange={({ target }) => {
          setAccess(target.value as Access);
        }}
      />
      {(access === 'CASHIER' || access === 'MANAGER') && (
        <VendorPicker defaultValue={person?.vendor} required />
      )}
    </>
  );
}

export function readAccess({ text, optional }: FormValues): AssignUserInput {
  return {
    access: text('access') as Access,
    vendorId: optional('vendorId'),
    departmentId: optional('departmentId'),
    roleId: optional('roleId'),
  };
}

export function AccessForm({ person }: { person: PersonFragment }): ReactNode {
  const assign = async (values: FormValues): Promise<string> => {
    await mutate(AssignUser, { id: person.id, input: readAccess(values) });
    return t('assigned');
  };
  return (
    <Loaded query={useQuery(DepartmentsAndRoles)}>
      {({ departments, roles }) => (
        <Form button={t('assign')} onSubmit={assign} keepsValues>
          <AccessFields key={person.access} person={person} />
          <div className="pair">
            <Select
              label={t('department')}
              name="departmentId"
              none={common('none')}
              options={departments}
              defaultValue={person.department?.id}
            />
            <Select
              label={t('role')}
              name="roleId"
              none={common('none')}
              options={roles}
              defaultValue={person.role?.id}
            />
          </div>
        </Form>
      )}
    </Loaded>
  );
}

/** The account stays, as a member's, because sales and posts name it. */
export function DismissButton({
  person: { id, name, access },
}: {
  person: PersonFragment;
}): ReactNode {
  const { hasAccess } = useViewer();
  const isAdmin = hasAccess('ADMIN');
  const mayDismiss = isAdmin ? access !== 'MEMBER' : hasAccess('MANAGER') && access === 'CASHIER';
  const dismiss = (): Promise<unknown> =>
    isAdmin
      ? mutate(AssignUser, { id, input: { access: 'MEMBER' } })
      : mutate(DismissCashier, { id }).then(() => {
          navigate('/staff');
        });
  return (
    mayDismiss && (
      <ActionButton confirmation={t('confirmDismiss', { name })} action={dismiss}>
        {t('dismiss')}
      </ActionButton>
    )
  );
}
