// Vega has no patterns, so hatching is drawn stroke by stroke.

/** In the units of two linear axes: the corners of a cell, or the ends of a stroke. */
interface Box {
  readonly x: number;
  readonly x2: number;
  readonly y: number;
  readonly y2: number;
}

type Span = readonly [number, number];

/** px, along an axis. */
const SPACING = 9;

/** Strokes at 45° over these cells, in a panel of this size whose axes span so much. */
export function hatching(
  cells: readonly Box[],
  [left, right]: Span,
  [bottom, top]: Span,
  { width, height }: { readonly width: number; readonly height: number },
): Box[] {
  const [xStep, yStep] = [(right - left) / width, (top - bottom) / height];
  const isCovered = new Uint8Array(width * height);
  for (const { x, x2, y, y2 } of cells) {
    const [first, end] = [x, x2].map((edge) => Math.round((edge - left) / xStep));
    for (let row = Math.round((y - bottom) / yStep); row < Math.round((y2 - bottom) / yStep); row++)
      isCovered.fill(1, row * width + first, row * width + end);
  }
  const strokes: Box[] = [];
  for (let foot = -height; foot < width; foot += SPACING) {
    const isIn = (row: number): boolean =>
      foot + row >= 0 && foot + row < width && isCovered[row * width + foot + row] === 1;
    for (let row = 0; row < height; row++) {
      const start = row;
      while (isIn(row)) row++;
      if (row > start)
        strokes.push({
          x: left + (foot + start) * xStep,
          x2: left + (foot + row) * xStep,
          y: bottom + start * yStep,
          y2: bottom + row * yStep,
        });
    }
  }
  return strokes;
}
