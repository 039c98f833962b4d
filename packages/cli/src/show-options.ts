import { InputError } from '@dropspec/common';
import type { Column } from '@dropspec/datasets';
import type { RowOptions } from './print-rows.ts';

export interface ShowOptions extends RowOptions {
  readonly where?: string[];
  readonly spectrum?: boolean;
  readonly columns?: string;
}

export function chosenColumns<Named extends Column>(
  available: readonly Named[],
  { columns }: ShowOptions,
): readonly Named[] {
  if (columns === undefined) return available;
  return columns.split(',').map((wanted) => {
    const column = available.find(({ name }) => name === wanted.trim());
    if (column) return column;
    throw new InputError(
      `--columns: there is no ${wanted}. Choose from ${available.map(({ name }) => name).join(', ')}`,
    );
  });
}
