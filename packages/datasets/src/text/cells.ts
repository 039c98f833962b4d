import { parse } from 'csv-parse/sync';

/** One line's cells, trimmed and unquoted. A space as the delimiter stands for any run of white space. */
export function splitCells(text: string, delimiter: string): string[] {
  const cells =
    delimiter === ' ' ? text.trim().split(/\s+/) : text.split(delimiter).map((cell) => cell.trim());
  if (!text.includes('"')) return cells;
  // csv-parse is slow to start, so it gets only the lines whose quotes hide something.
  const bare = cells.map((cell) =>
    cell.length > 1 && cell[0] === '"' && cell.endsWith('"') ? cell.slice(1, -1) : cell,
  );
  if (!bare.some((cell) => cell.includes('"'))) return bare.map((cell) => cell.trim());
  try {
    const [row] = parse(text, {
      delimiter,
      trim: delimiter === ',' || delimiter === ';',
      relax_quotes: true,
    });
    return row.map((cell) => cell.trim());
  } catch {
    // A stray quote stays in its cell, where the reader of that cell reports it.
    return cells;
  }
}
