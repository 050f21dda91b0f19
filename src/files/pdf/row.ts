import { BODY, LEADING, type Rule } from './design.js';
import type { Column } from './pen.js';
import { type ShapedText, shapeText, type Style } from './text.js';
import { type Line, wrap } from './wrap.js';

/** Texts side by side, broken into lines. */
export interface Row {
  readonly cells: readonly { readonly column: Column; readonly lines: readonly Line[] }[];
  readonly lineCount: number;
  readonly lineHeight: number;
  readonly padding: number;
  readonly ruleAbove?: Rule;
}

export function rowOf(
  texts: readonly ShapedText[],
  columns: readonly Column[],
  padding: number,
): Row {
  const cells = columns.map((column, index) => {
    const text = texts[index];
    return { column, lines: text ? wrap(text, column.width) : [] };
  });
  return {
    cells,
    lineCount: Math.max(0, ...cells.map(({ lines }) => lines.length)),
    lineHeight: Math.max(0, ...texts.map(({ style }) => style.size * LEADING)),
    padding,
  };
}

/** One text, across the page. */
export async function wideRow(text: string, style: Style, padding: number): Promise<Row> {
  return rowOf([await shapeText(text, style)], [BODY], padding);
}

export function heightOf({ lineCount, lineHeight, padding }: Row): number {
  return lineCount * lineHeight + 2 * padding;
}
