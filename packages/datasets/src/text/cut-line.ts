// Whether a table's last line was caught half written, inside its last cell.
import { parseNumber } from './numbers.ts';

/** As in `1.50` or `1.50e3`. */
const TRAILING_ZERO = /[.,]\d*0(?:e|$)/i;

/** Learns how the cells of a column are written. */
export class CellForm {
  #areNumbers = true;
  #hasTrailingZero = false;
  readonly #lengthsAfterMark = new Set<number>();

  add(cell: string): void {
    this.#areNumbers &&= Number.isFinite(parseNumber(cell));
    if (!this.#areNumbers) return;
    this.#hasTrailingZero ||= TRAILING_ZERO.test(cell);
    this.#lengthsAfterMark.add(lengthAfterMark(cell));
  }

  /** True if the cell is no number where all were, or has lost some of a fixed count of decimals. */
  looksCut(cell: string): boolean {
    if (!this.#areNumbers) return false;
    if (cell === '' || parseNumber(cell) === undefined) return true;
    const [length] = this.#lengthsAfterMark;
    const isFixed = this.#hasTrailingZero && this.#lengthsAfterMark.size === 1 && length > 1;
    return isFixed && /\d/.test(cell) && lengthAfterMark(cell) < length;
  }
}

function lengthAfterMark(cell: string): number {
  return /[.,]([^.,]*)$/.exec(cell)?.[1].length ?? 0;
}
