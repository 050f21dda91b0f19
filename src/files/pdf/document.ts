export interface PdfTable {
  readonly heading: string;
  /** The first column takes the width that the others leave. `header`s may all be '' for no header row. */
  readonly columns: readonly { readonly header: string; readonly align?: 'right' }[];
  readonly rows: readonly (readonly string[])[];
  /** A last row, set off by a rule and emphasized. */
  readonly total?: readonly string[];
  /** A sentence or two under the table. */
  readonly note?: string;
}

export interface PdfDocument {
  /** Large, at the top. It is also the file's Title. */
  readonly title: string;
  /** Under the title. */
  readonly details: readonly (readonly [label: string, value: string])[];
  readonly tables: readonly PdfTable[];
  /** On every page, with "page / pages". It is cut after three lines. */
  readonly footer: string;
  /** The file's CreationDate. */
  readonly createdAt: Date;
}
