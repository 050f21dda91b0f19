import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { AccountFields, NewPasswordField, readAccount } from '../account/account-fields.js';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { searched } from '../api/searches.js';
import { AssignUser, CreateAccount, People as PeopleDocument } from '../generated/operations.js';
import { common } from '../messages.js';
import { FormButton } from '../ui/form-button.js';
import type { FormValues } from '../ui/forms.js';
import { usePaging, useSearch } from '../ui/lists.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { AccessFields, readAccess } from './access.js';
import { t } from './messages.js';

async function addPerson(values: FormValues): Promise<void> {
  const input = { ...readAccount(values), password: values.text('password') };
  const { user } = (await mutate(CreateAccount, { input })).signUp;
  await mutate(AssignUser, { id: user.id, input: readAccess(values) });
}

export function People(): ReactNode {
  const { hasAccess } = useViewer();
  const [words, searchField] = useSearch(common('search'));
  const [count, more] = usePaging(50);
  const newButton = hasAccess('ADMIN') && (
    <FormButton
      className="primary"
      label={t('newPerson')}
      button={common('save')}
      onSubmit={addPerson}
    >
      <AccountFields />
      <NewPasswordField label={common('password')} name="password" hint={t('firstPassword')} />
      <AccessFields />
    </FormButton>
  );
  return (
    <Section title={t('people')} actions={newButton}>
      {searchField}
      <Loaded query={useQuery(PeopleDocument, { variables: { count, filter: searched(words) } })}>
        {({ users }) =>
          users.totalCount === 0 ? (
            <Empty>{common('noMatch')}</Empty>
          ) : (
            <>
              <Table
                label={t('people')}
                rows={users.nodes}
                columns={[
                  {
                    title: common('name'),
                    cell: ({ id, name }) => <Link href={`/people/${id}`}>{name}</Link>,
                  },
                  {
                    title: t('access'),
                    cell: ({ access }) =>
                      access && <span className="tag">{common('access', { access })}</span>,
                  },
                  { title: common('vendor'), cell: ({ vendor }) => vendor?.name },
                  { title: common('email'), cell: ({ email }) => email },
                  { title: t('department'), cell: ({ department }) => department?.name },
                  { title: t('role'), cell: ({ role }) => role?.name },
                ]}
              />
              {more(users)}
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
