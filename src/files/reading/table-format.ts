/**
 * Each field, with the other headers that it may have. One that ends in ? counts only where
 * the file has no better one.
 */
export type ColumnAliases = Readonly<Record<string, readonly string[]>>;

/** How a kind of table is recognized. */
export interface TableFormat {
  readonly name: string;
  readonly columns: ColumnAliases;
  readonly optionalColumns?: ColumnAliases;
  /** Sets of optional fields. Of each set, a file needs one. */
  readonly needsOneOf?: readonly (readonly string[])[];
  /** Without these fields, a file is not taken for this format unless it is said to be. */
  readonly identifyingFields?: readonly string[];
  /** Nor is it with fewer fields than this, whichever they are. */
  readonly minIdentifyingFields?: number;
  /** Optional fields that came after a release. They have no say in what a file is taken for. */
  readonly laterFields?: readonly string[];
  /** With these fields, a file is never taken for another format on its header alone. */
  readonly decisiveFields?: readonly string[];
  /** The fields that hold money. They show the decimal mark of the others too. */
  readonly amounts?: readonly string[];
  /** What the name of such a file says. It settles a header that fits several formats. */
  readonly fileName?: RegExp;
  /** Its columns alone are not enough to know it by. */
  readonly needsFileName?: boolean;
  /** Its columns then come in their order. */
  readonly isHeaderless?: boolean;
}

export function fieldsOf({ columns, optionalColumns }: TableFormat): ColumnAliases {
  return { ...columns, ...optionalColumns };
}
