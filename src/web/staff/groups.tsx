// Departments and roles, which have the same fields.
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { mutate } from '../api/client.js';
import {
  CreateDepartment,
  CreateRole,
  DeleteDepartment,
  DeleteRole,
  DepartmentsAndRoles,
  UpdateDepartment,
  UpdateRole,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Field, TextArea } from '../ui/fields.js';
import type { FormValues } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { NewButton, RecordTable, type Editor } from '../ui/records.js';
import { Loaded } from '../ui/states.js';
import { t } from './messages.js';

interface Group {
  readonly id: string;
  readonly name: string;
  readonly description: string | null;
}

const shared: Pick<Editor<Group>, 'Fields' | 'nameOf'> = {
  Fields: ({ row }) => (
    <>
      <Field label={common('name')} name="name" defaultValue={row?.name} required autoFocus />
      <TextArea
        label={common('description')}
        name="description"
        defaultValue={row?.description ?? ''}
      />
    </>
  ),
  nameOf: ({ name }) => name,
};

function readGroup({ text, optional }: FormValues): Omit<Group, 'id'> {
  return { name: text('name'), description: optional('description') };
}

const departmentEditor: Editor<Group> = {
  ...shared,
  save: (values, row) =>
    row
      ? mutate(UpdateDepartment, { id: row.id, input: values.changed(readGroup(values)) })
      : mutate(CreateDepartment, { input: readGroup(values) }),
  remove: ({ id }) => mutate(DeleteDepartment, { id }),
};

const roleEditor: Editor<Group> = {
  ...shared,
  save: (values, row) =>
    row
      ? mutate(UpdateRole, { id: row.id, input: values.changed(readGroup(values)) })
      : mutate(CreateRole, { input: readGroup(values) }),
  remove: ({ id }) => mutate(DeleteRole, { id }),
};

export function Departments(): ReactNode {
  return (
    <Groups
      kind="departments"
      editor={departmentEditor}
      newLabel={t('newDepartment')}
      empty={t('noDepartments')}
    />
  );
}

export function Roles(): ReactNode {
  return <Groups kind="roles" editor={roleEditor} newLabel={t('newRole')} empty={t('noRoles')} />;
}

interface Props {
  readonly kind: 'departments' | 'roles';
  readonly editor: Editor<Group>;
  readonly newLabel: string;
  readonly empty: string;
}

function Groups({ kind, editor, newLabel, empty }: Props): ReactNode {
  return (
    <Section title={t(kind)} actions={<NewButton label={newLabel} editor={editor} />}>
      <Loaded query={useQuery(DepartmentsAndRoles)}>
        {(groups) => (
          <RecordTable<Group>
            label={t(kind)}
            empty={empty}
            rows={groups[kind]}
            editor={editor}
            columns={[
              { title: common('name'), cell: ({ name }) => name },
              { title: common('description'), cell: ({ description }) => description },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
