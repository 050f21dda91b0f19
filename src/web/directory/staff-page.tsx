import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { capitalize } from '../format.js';
import { Staff } from '../generated/operations.js';
import { usePaging, useSearch } from '../ui/lists.js';
import { Page } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';

export function StaffPage(): ReactNode {
  const [search, field] = useSearch('Find by email');
  const [count, more] = usePaging(50);
  const query = useQuery(Staff, {
    variables: { count, filter: search ? { email: { contains: search } } : undefined },
  });
  return (
    <Page
      title="Staff"
      subtitle="People create their own accounts. An admin then gives them access."
      actions={field}
    >
      <Loaded query={query}>
        {({ users }) =>
          users.totalCount === 0 ? (
            <Empty>No one has that email.</Empty>
          ) : (
            <div className="card">
              <Table
                label="People"
                rows={users.nodes}
                columns={[
                  {
                    title: 'Name',
                    cell: ({ id, name }) => <Link href={`/people/${id}`}>{name}</Link>,
                  },
                  {
                    title: 'Access',
                    cell: ({ access }) =>
                      access && <span className="tag">{capitalize(access)}</span>,
                  },
                  { title: 'Vendor', cell: ({ vendor }) => vendor?.name },
                  { title: 'Email', cell: ({ email }) => email },
                  { title: 'Department', cell: ({ department }) => department?.name },
                  { title: 'Role', cell: ({ role }) => role?.name },
                ]}
              />
              {more(users)}
            </div>
          )
        }
      </Loaded>
    </Page>
  );
}
