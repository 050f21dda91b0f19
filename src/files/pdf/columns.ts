import { BODY, COLUMN_GAP } from './design.js';
import type { PdfTable } from './document.js';
import type { Column } from './pen.js';
import type { ShapedText } from './text.js';

// The share of the page that the first column keeps for long names, however wide the others are.
const FIRST_SHARE = 0.25;

/** Narrow columns get what they want, so that amounts stay whole. The wide ones share the rest equally. */
function widthLimit(wanted: readonly number[], room: number): number {
  let left = room;
  for (const [index, width] of wanted.toSorted((a, b) => a - b).entries()) {
    const share = left / (wanted.length - index);
    if (width > share) return share;
    left -= width;
  }
  return Infinity;
}

export function fitColumns(
  columns: PdfTable['columns'],
  rows: readonly (readonly ShapedText[])[],
): Column[] {
  const gap = Math.min(COLUMN_GAP, BODY.width / columns.length / 5);
  const room = BODY.width - gap * (columns.length - 1);
  const [first = 0, ...others] = columns.map((_, index) =>
    rows.reduce((widest, row) => Math.max(widest, row[index]?.width ?? 0), 0),
  );
  const limit = widthLimit(others, room - Math.min(Math.max(first, 1), room * FIRST_SHARE));
  const widths = others.map((width) => Math.min(width, limit));
  widths.unshift(widths.reduce((left, width) => left - width, room));

  let next: number = BODY.x;
  return widths.map((width, index) => {
    const x = next;
    next += width + gap;
    return { x, width, align: columns[index]?.align };
  });
}
