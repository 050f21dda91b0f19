// The list, the form and the deletion that every kind of record has.
import type { ReactNode } from 'react';
import { common } from '../messages.js';
import { DialogButton } from './dialog.js';
import { ActionButton, Form, type FormValues } from './forms.js';
import { Empty } from './states.js';
import { Table, type Column } from './table.js';

/** How one kind of record is made, changed and deleted. */
export interface Editor<Row> {
  /** The fields of its form. There is no row for a new one. */
  readonly fields: (row?: Row) => ReactNode;
  readonly save: (values: FormValues, row?: Row) => Promise<unknown>;
  readonly remove?: (row: Row) => Promise<unknown>;
  /** Follows the question, if a deletion has effects that a person should know. */
  readonly removalWarning?: string;
}

function EditorForm<Row>(props: { editor: Editor<Row>; row?: Row; close: () => void }): ReactNode {
  const { editor, row, close } = props;
  return (
    <Form button={common('save')} onSubmit={(values) => editor.save(values, row).then(close)}>
      {editor.fields(row)}
    </Form>
  );
}

/** `label` is such as "New market". */
export function NewButton<Row>({
  label,
  editor,
}: {
  label: string;
  editor: Editor<Row>;
}): ReactNode {
  return (
    <DialogButton className="primary" label={label} title={label}>
      {(close) => <EditorForm editor={editor} close={close} />}
    </DialogButton>
  );
}

interface EditProps<Row> {
  readonly name: string;
  readonly row: Row;
  readonly editor: Editor<Row>;
}

export function EditButton<Row>({ name, row, editor }: EditProps<Row>): ReactNode {
  const { remove, removalWarning = '' } = editor;
  const title = common('editNamed', { name });
  return (
    <DialogButton label={common('edit')} aria-label={title} title={title}>
      {(close) => (
        <>
          <EditorForm editor={editor} row={row} close={close} />
          {remove && (
            <ActionButton
              className="danger"
              confirmation={`${common('confirmDelete', { name })} ${removalWarning}`.trim()}
              action={() => remove(row).then(close)}
            >
              {common('delete')}
            </ActionButton>
          )}
        </>
      )}
    </DialogButton>
  );
}

interface TableProps<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  readonly editor: Editor<Row>;
  readonly nameOf: (row: Row) => string;
  /** What to say if there are no rows. */
  readonly empty: string;
  readonly canEdit?: (row: Row) => boolean;
}

export function RecordTable<Row extends { id: string }>(props: TableProps<Row>): ReactNode {
  const { label, rows, columns, editor, nameOf, empty, canEdit = () => true } = props;
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const actions: Column<Row> = {
    title: common('actions'),
    isActions: true,
    cell: (row) =>
      canEdit(row) && <EditButton key={row.id} name={nameOf(row)} row={row} editor={editor} />,
  };
  return <Table label={label} rows={rows} columns={[...columns, actions]} />;
}
