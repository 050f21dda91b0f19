import { useState, type ReactNode } from 'react';
import { client, mutate } from '../api/client.js';
import {
  CreateTask,
  DeleteTask,
  MarkTask,
  UpdateTask,
  type ChecklistFragment,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Checkbox, Field } from '../ui/fields.js';
import { ActionButton, Form } from '../ui/forms.js';
import { EditButton, type Editor } from '../ui/records.js';
import { ErrorMessage } from '../ui/states.js';
import { t } from './messages.js';

type Task = ChecklistFragment['items'][number];

/** Shown at once, and taken back if the server refuses. */
function mark(id: string, done: boolean): Promise<unknown> {
  const updateTodoItem = { __typename: 'TodoItem', id, done };
  return client.mutate({
    mutation: MarkTask,
    variables: { id, done },
    optimisticResponse: { updateTodoItem },
  });
}

function NameField({ row }: { row?: Task }): ReactNode {
  return (
    <Field
      label={row ? common('name') : t('anotherTask')}
      name="name"
      defaultValue={row?.name}
      required
    />
  );
}

function editorOf(todoListId: string): Editor<Task> {
  return {
    Fields: NameField,
    save({ text }, task) {
      const input = { name: text('name') };
      return task
        ? mutate(UpdateTask, { id: task.id, input })
        : mutate(CreateTask, { input: { ...input, todoListId } });
    },
    remove: ({ id }) => mutate(DeleteTask, { id }),
    nameOf: ({ name }) => name,
  };
}

export function Tasks({ list: { id, items } }: { list: ChecklistFragment }): ReactNode {
  const [error, setError] = useState<unknown>();
  const editor = editorOf(id);
  const done = items.filter((task) => task.done);
  return (
    <>
      <div className="actions muted">
        {t('done', { done: done.length, total: items.length })}
        {done.length > 0 && (
          <ActionButton
            className="quiet"
            action={() => Promise.all(done.map((task) => mark(task.id, false)))}
          >
            {t('startOver')}
          </ActionButton>
        )}
      </div>
      <ul className="rows">
        {items.map((task) => (
          <li key={task.id} className="heading">
            <Checkbox
              label={task.name}
              checked={task.done}
              onChange={({ target }) => {
                setError(undefined);
                mark(task.id, target.checked).catch(setError);
              }}
            />
            <EditButton row={task} editor={editor} />
          </li>
        ))}
      </ul>
      {error !== undefined && <ErrorMessage error={error} />}
      <Form className="inline" button={t('add')} onSubmit={(values) => editor.save(values)}>
        <NameField />
      </Form>
    </>
  );
}
