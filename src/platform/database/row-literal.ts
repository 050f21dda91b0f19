/** An amount, a decimal or a time has a `toJSON` that needs no quotes. Any other object is JSON. */
type Value = string | number | boolean | { toJSON?: () => string } | null | undefined;

/**
 * A row as PostgreSQL writes one, such as (1,"Pie",). It reads these faster than JSON.
 * `columns` are all of the row's type, in their order. A missing value or an empty list is NULL.
 */
export function rowLiteral(columns: readonly string[], row: object): string {
  let text = '';
  for (const column of columns) text += `,${fieldOf((row as Record<string, Value>)[column])}`;
  return `(${text.slice(1)})`;
}

function fieldOf(value: Value): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return quoted(value);
  if (typeof value !== 'object') return String(value);
  if (value.toJSON) return value.toJSON();
  return Array.isArray(value) && value.length === 0 ? '' : quoted(JSON.stringify(value));
}

function quoted(text: string): string {
  return /^$|[(),"\\]/.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
}
