const BLOCK_VALUES = 64 * 1024;

/** Rows of one length, kept in blocks so that growing copies nothing. */
export class RowStore {
  readonly width: number;
  #block = new Float64Array(0);
  #used = 0;
  /** The number of values in all rows. */
  size = 0;

  constructor(width: number) {
    this.width = width;
  }

  newRow(): Float64Array {
    if (this.#used === this.#block.length) {
      this.#block = new Float64Array(this.width * Math.ceil(BLOCK_VALUES / this.width));
      this.#used = 0;
    }
    this.size += this.width;
    return this.#block.subarray(this.#used, (this.#used += this.width));
  }
}
