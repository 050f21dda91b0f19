export interface Column {
  readonly header: string;
  readonly type: 'text' | 'number' | 'money' | 'date';
}

/** A number has a decimal point and no grouping, and a date is YYYY-MM-DD. */
export type Cell = string | null;

export interface ExportTable {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly batches: AsyncIterable<readonly (readonly Cell[])[]>;
}
