import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { client, mutate } from '../api/client.js';
import {
  Checklists,
  CreateList,
  CreateTask,
  MarkTask,
  type ChecklistsQuery,
} from '../generated/operations.js';
import { Checkbox, Field } from '../ui/fields.js';
import { ActionButton, Form } from '../ui/forms.js';
import { Page, Section } from '../ui/page.js';
import { Empty, ErrorMessage, Loaded, NotFound } from '../ui/states.js';

export function ChecklistPage({ id }: { id: string }): ReactNode {
  const { hasAccess } = useViewer();
  return (
    <Loaded query={useQuery(Checklists, { variables: { truckId: id } })}>
      {({ foodTruck, todoLists }) =>
        foodTruck && hasAccess('CASHIER', foodTruck.vendor) ? (
          <Page title={foodTruck.name} subtitle="Checklists">
            {todoLists.nodes.length === 0 && <Empty>This truck has no checklist yet.</Empty>}
            <div className="columns">
              {todoLists.nodes.map((list) => (
                <Checklist key={list.id} list={list} />
              ))}
            </div>
            <Form
              className="card inline"
              button="Add checklist"
              onSubmit={({ text }) =>
                mutate(CreateList, { input: { title: text('title'), foodTruckId: id } })
              }
            >
              <Field label="A new checklist’s title" name="title" required />
            </Form>
          </Page>
        ) : (
          <NotFound what="truck of yours" />
        )
      }
    </Loaded>
  );
}

/** Shown at once, and taken back if the server refuses. */
function mark(id: string, done: boolean): Promise<unknown> {
  const updateTodoItem = { __typename: 'TodoItem', id, done };
  return client.mutate({
    mutation: MarkTask,
    variables: { id, done },
    optimisticResponse: { updateTodoItem },
  });
}

function Checklist({
  list: { id, title, items },
}: {
  list: ChecklistsQuery['todoLists']['nodes'][number];
}): ReactNode {
  const [error, setError] = useState<unknown>();
  const done = items.filter((task) => task.done);
  const startOver = (
    <ActionButton
      className="quiet"
      action={() => Promise.all(done.map((task) => mark(task.id, false)))}
    >
      Start over
    </ActionButton>
  );
  return (
    <Section
      title={title}
      actions={
        <>
          <span className="muted">
            {done.length} of {items.length} done
          </span>
          {done.length > 0 && startOver}
        </>
      }
    >
      <ul className="rows">
        {items.map((task) => (
          <li key={task.id}>
            <Checkbox
              label={task.name}
              checked={task.done}
              onChange={({ target }) => {
                setError(undefined);
                mark(task.id, target.checked).catch(setError);
              }}
            />
          </li>
        ))}
      </ul>
      {error !== undefined && <ErrorMessage error={error} />}
      <Form
        className="inline"
        button="Add"
        onSubmit={({ text }) =>
          mutate(CreateTask, { input: { todoListId: id, name: text('name') } })
        }
      >
        <Field label="Another task" name="name" required />
      </Form>
    </Section>
  );
}
