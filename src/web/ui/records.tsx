// The list, the form and the deletion that every kind of record has.
import type { ComponentType, ReactNode } from 'react';
import { common } from '../messages.js';
import { DialogButton } from './dialog.js';
import { ActionButton, Form, type FormValues } from './forms.js';
import { Empty } from './states.js';
import { Table, type Column } from './table.js';

/** How one kind of record is made, changed and deleted. */
export interface Editor<Row> {
  /** The fields of its form. There is no row for a new record. */
  readonly Fields: ComponentType<{ row?: Row }>;
  readonly save: (values: FormValues, row?: Row) => Promise<unknown>;
  readonly remove: (row: Row) => Promise<unknown>;
  readonly nameOf: (row: Row) => string;
  /** Follows the question, if a deletion has effects that a person should know. */
  readonly removalWarning?: () => string;
}

interface FormProps<Row> {
  readonly editor: Editor<Row>;
  readonly row?: Row;
  readonly onSaved: () => void;
}

function EditorForm<Row>({ editor, row, onSaved }: FormProps<Row>): ReactNode {
  return (
    <Form button={common('save')} onSubmit={(values) => editor.save(values, row).then(onSaved)}>
      <editor.Fields row={row} />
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
      {(close) => <EditorForm editor={editor} onSaved={close} />}
    </DialogButton>
  );
}

interface EditProps<Row> {
  readonly row: Row;
  readonly editor: Editor<Row>;
  readonly className?: string;
}

export function EditButton<Row>({ row, editor, className = 'quiet' }: EditProps<Row>): ReactNode {
  const title = common('editNamed', { name: editor.nameOf(row) });
  return (
    <DialogButton className={className} label={common('edit')} aria-label={title} title={title}>
      {(close) => (
        <>
          <EditorForm editor={editor} row={row} onSaved={close} />
          <DeleteButton editor={editor} row={row} onDeleted={close} />
        </>
      )}
    </DialogButton>
  );
}

export function DeleteButton<Row>({
  row,
  editor,
  onDeleted,
  className = 'danger',
}: EditProps<Row> & { onDeleted?: () => void }): ReactNode {
  const question = common('confirmDelete', { name: editor.nameOf(row) });
  return (
    <ActionButton
      className={className}
      confirmation={`${question} ${editor.removalWarning?.() ?? ''}`.trim()}
      action={() => editor.remove(row).then(onDeleted)}
    >
      {common('delete')}
    </ActionButton>
  );
}

export interface RecordTableProps<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly (Column<Row> | false)[];
  readonly editor: Editor<Row>;
  /** What to say if there are no rows. */
  readonly empty: string;
  readonly canEdit?: (row: Row) => boolean;
}

export function RecordTable<Row extends { id: string }>(props: RecordTableProps<Row>): ReactNode {
  const { label, rows, columns, editor, empty, canEdit = () => true } = props;
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const actions: Column<Row> = {
    title: common('actions'),
    isActions: true,
    cell: (row) => canEdit(row) && <EditButton row={row} editor={editor} />,
  };
  return <Table label={label} rows={rows} columns={[...columns, actions]} />;
}
