import { InputError } from '@dropspec/common';
import type { Cell } from '@dropspec/datasets';
import {
  coordinatesAlong,
  flagText,
  parseWhere,
  placeColumns,
  type RetrievalFile,
  rounded,
} from '@dropspec/results';
import { SPECTRUM, VELOCITY } from '@dropspec/sweep';
import { chosenColumns, printRows, type ShowOptions } from './print-rows.ts';

const SPECTRUM_COLUMNS = [
  { name: 'frequency', unit: 'GHz' },
  VELOCITY,
  SPECTRUM,
  { name: 'fitted', unit: SPECTRUM.unit },
];

/** Prints the rows as retrieve did, or their observed and fitted spectra. */
export async function showRetrieval(file: RetrievalFile, options: ShowOptions): Promise<void> {
  if (options.spectrum && !file.extent)
    throw new InputError(`${file.path}: holds no spectra. Retrieve it again, or leave out --spectrum`);
  const where = parseWhere(options.where ?? []);
  const [first] = file.cells(where);
  const coordinates = file.dimensions.flatMap(coordinatesAlong).map(({ name }) => [name, 0] as const);
  const places = placeColumns([
    Object.fromEntries(coordinates),
    ...(first === undefined ? [] : [file.rowAt(first)]),
  ]);
  const quantities = chosenColumns(file.quantities, options);
  function* rows(): Generator<Cell[]> {
    for (const cell of file.cells(where)) {
      const row = options.spectrum ? file.wholeRowAt(cell) : file.rowAt(cell);
      const place = places.map(({ cellOf }) => cellOf(row));
      if (!options.spectrum)
        yield [
          ...place,
          flagText(row.flags),
          ...quantities.map((one) => row.values[file.quantities.indexOf(one)]),
        ];
      for (const { frequency = NaN, firstVelocity, velocityStep, observed, fitted } of row.spectra?.filter(
        (one) => one !== undefined,
      ) ?? [])
        for (let bin = 0; bin < observed.length; bin++)
          yield [
            ...place,
            frequency,
            ...[firstVelocity + bin * velocityStep, observed[bin], fitted?.[bin] ?? NaN].map(rounded),
          ];
    }
  }
  await printRows(
    [...places, ...(options.spectrum ? SPECTRUM_COLUMNS : [{ name: 'flag' }, ...quantities])],
    rows(),
    options,
  );
}
