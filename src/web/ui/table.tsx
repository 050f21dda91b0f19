import type { ReactNode } from 'react';

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => ReactNode;
  readonly isNumber?: boolean;
  /** It holds buttons, and its title is only for a screen reader. */
  readonly isActions?: boolean;
  readonly total?: ReactNode;
}

interface Props<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  /** One that is false is left out. */
  readonly columns: readonly (Column<Row> | false)[];
}

const MAX_PHONE_COLUMNS = 3;

function classOf({
  isNumber,
  isActions,
}: Pick<Column<never>, 'isNumber' | 'isActions'>): string | undefined {
  if (isActions) return 'buttons';
  return isNumber ? 'number' : undefined;
}

/** On a phone, a wide one shows each row as a block. One that is still too wide scrolls. */
export function Table<Row>({ label, rows, ...props }: Props<Row>): ReactNode {
  const columns = props.columns.filter((column) => column !== false);
  const isWide = columns.length > MAX_PHONE_COLUMNS || columns.some(({ isActions }) => isActions);
  const cells = (content: (column: Column<Row>) => ReactNode, isHeading = false): ReactNode =>
    columns.map((column, index) => {
      const Cell = isHeading || index === 0 ? 'th' : 'td';
      return (
        <Cell key={column.title} data-title={column.title} className={classOf(column)}>
          {content(column)}
        </Cell>
      );
    });
  return (
    <div className={isWide ? 'table wide' : 'table'} tabIndex={0} role="group" aria-label={label}>
      <table aria-label={label}>
        <thead>
          <tr>{cells(({ title }) => title, true)}</tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={(row as { id?: string }).id ?? index}>{cells(({ cell }) => cell(row))}</tr>
          ))}
        </tbody>
        {columns.some(({ total }) => total !== undefined) && (
          <tfoot>
            <tr>{cells(({ total }) => total)}</tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}
