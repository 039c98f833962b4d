import type { Dataset, Group } from 'h5wasm/node';
import { type Page, pageAt, pageShape, product } from '@dropspec/datasets';
import type { ArrayLayout, Numbers } from './dataset.ts';

interface DatasetLayout {
  readonly name: string;
  readonly shape: readonly number[];
  readonly type: ArrayLayout['type'];
  /** Adds the attributes, once the dataset exists. */
  readonly describe: (dataset: Dataset) => void;
}

/** An HDF5 dataset that is filled in C order, a page at a time, so that memory does not grow with it. */
export class StreamedDataset {
  readonly #group: Group;
  readonly #layout: DatasetLayout;
  readonly #pageShape: number[];
  readonly #buffer: Numbers;
  #dataset?: Dataset;
  #page: Page;
  #buffered = 0;
  #written = 0;

  constructor(group: Group, layout: DatasetLayout) {
    this.#group = group;
    this.#layout = layout;
    this.#pageShape = pageShape(layout.shape, layout.type.BYTES_PER_ELEMENT);
    this.#buffer = new layout.type(product(this.#pageShape));
    this.#page = pageAt(layout.shape, this.#pageShape, 0);
  }

  /** Unwritten values would read as zeros, which look right, so writers check this before they finish. */
  get isWhole(): boolean {
    return this.#written === product(this.#layout.shape);
  }

  append(values: Numbers): void {
    for (let taken = 0; taken < values.length;) {
      const count = Math.min(values.length - taken, this.#page.count - this.#buffered);
      this.#buffer.set(values.subarray(taken, taken + count), this.#buffered);
      taken += count;
      this.#buffered += count;
      if (this.#buffered === this.#page.count) this.#writePage(this.#buffer.subarray(0, this.#buffered));
    }
  }

  #writePage(values: Numbers): void {
    const { name, type, describe } = this.#layout;
    const shape = [...this.#layout.shape];
    if (values.length === product(shape)) {
      describe(this.#group.create_dataset({ name, data: values, shape, track_order: true }));
    } else {
      if (!this.#dataset) {
        // h5wasm makes no dataset without its data, so it starts empty and is resized.
        const empty = {
          data: new type(0),
          shape: shape.map(() => 0),
          maxshape: shape,
          chunks: this.#pageShape,
        };
        this.#dataset = this.#group.create_dataset({ name, ...empty, track_order: true });
        this.#dataset.resize(shape);
        describe(this.#dataset);
      }
      this.#dataset.write_slice(this.#page.ranges, values);
    }
    this.#written += values.length;
    this.#buffered = 0;
    this.#page = pageAt(shape, this.#pageShape, this.#written);
  }
}
