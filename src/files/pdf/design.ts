import type { Style } from './text.js';

/** In points. The page is as wide as A4 and as tall as US Letter, so it prints unscaled on both. */
export const PAGE = { width: 595, height: 792, margin: 54 } as const;
export const BODY = { x: PAGE.margin, width: PAGE.width - 2 * PAGE.margin } as const;

/** A line's height, for each point of its font's size. Thai and Tibetan stack their marks high. */
export const LEADING = 1.5;
export const COLUMN_GAP = 16;
export const ROW_PADDING = 3.5;

const INK = '#1a1a1a';
const MUTED = '#555555';

export const STYLES = {
  title: { size: 20, weight: 'bold', color: INK },
  heading: { size: 12, weight: 'bold', color: INK },
  label: { size: 9.5, weight: 'regular', color: MUTED },
  header: { size: 8.5, weight: 'bold', color: MUTED },
  body: { size: 9.5, weight: 'regular', color: INK },
  total: { size: 9.5, weight: 'bold', color: INK },
  small: { size: 8, weight: 'regular', color: MUTED },
} as const satisfies Record<string, Style>;

export interface Rule {
  readonly width: number;
  readonly color: string;
}

export const STRONG_RULE: Rule = { width: 0.75, color: INK };
export const FAINT_RULE: Rule = { width: 0.5, color: '#d9d9d9' };
