import type { Cluster } from './shape.js';

type Point = readonly [x: number, y: number];

const written = (...points: Point[]): string => points.flat().map(Math.round).join(' ');

/** PDF has only cubic curves. A quadratic one is a cubic whose handles go two thirds of the way to its own. */
const handle = (end: Point, control: Point): Point => [
  (end[0] + 2 * control[0]) / 3,
  (end[1] + 2 * control[1]) / 3,
];

/** The PDF operators that fill a cluster's glyphs, and the box around them. */
export function outlineOf({ font, glyphs }: Cluster): { operators: string; box: number[] } {
  const operators: string[] = [];
  const xs = [0];
  const ys = [0];
  for (const glyph of glyphs) {
    const commands = font.glyphToJson(glyph.id);
    let pen: Point = [0, 0];
    for (const { type, values } of commands) {
      const point = (index: number): Point => {
        const [x = 0, y = 0] = values.slice(index * 2);
        return [x + glyph.x, y + glyph.y];
      };
      const points = Array.from({ length: values.length / 2 }, (_, index) => point(index));
      if (type === 'M') operators.push(`${written(...points)} m`);
      if (type === 'L') operators.push(`${written(...points)} l`);
      if (type === 'C') operators.push(`${written(...points)} c`);
      if (type === 'Q')
        operators.push(`${written(handle(pen, point(0)), handle(point(1), point(0)), point(1))} c`);
      xs.push(...points.map(([x]) => x));
      ys.push(...points.map(([, y]) => y));
      pen = points.at(-1) ?? pen;
    }
    if (commands.length > 0) operators.push('f');
  }
  const low = (values: number[]): number => Math.floor(values.reduce((a, b) => Math.min(a, b)));
  const high = (values: number[]): number => Math.ceil(values.reduce((a, b) => Math.max(a, b)));
  return { operators: operators.join('\n'), box: [low(xs), low(ys), high(xs), high(ys)] };
}
