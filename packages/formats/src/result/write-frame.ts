// A result's dimensions and coordinates.
import type { Dataset, Group } from 'h5wasm/node';
import {
  BIN,
  derivedCoordinatesOf,
  firstPoint,
  hasSeveralGrids,
  type Plan,
  velocitiesOf,
  VELOCITY,
} from '@dropspec/sweep';
import { addCoordinate, addDimension, addVariable } from './netcdf-parts.ts';

export interface Frame {
  readonly axes: readonly Dataset[];
  /** A spectrum's last dimension. */
  readonly bins: Dataset;
  /** The names of the auxiliary coordinates. */
  readonly ofScalars: readonly string[];
  readonly ofSpectra: readonly string[];
}

export function writeFrame(file: Group, plan: Plan): Frame {
  const axes = plan.axes.map((axis) => addDimension(file, axis, axis.values));
  const bins = hasSeveralGrids(plan.sweep.settings)
    ? addDimension(
        file,
        BIN,
        Array.from({ length: plan.bins }, (_, bin) => bin),
      )
    : addDimension(file, VELOCITY, velocitiesOf(firstPoint(plan.sweep)));
  const given = plan.axes.flatMap(({ coordinates = [] }, i) =>
    coordinates.map((coordinate) => {
      addCoordinate(file, coordinate, axes[i]);
      return coordinate.name;
    }),
  );
  const derived = derivedCoordinatesOf(plan.sweep, plan.axes);
  for (const coordinate of derived) {
    const along = coordinate.axes.map((axis) => axes[plan.axes.indexOf(axis)]);
    const dataset = addVariable(file, coordinate, coordinate.spectral ? [...along, bins] : along);
    for (const piece of coordinate.pieces()) dataset.append(piece);
  }
  return {
    axes,
    bins,
    ofScalars: [...given, ...derived.filter(({ spectral }) => !spectral).map(({ name }) => name)],
    ofSpectra: [...given, ...derived.map(({ name }) => name)],
  };
}
