import type { Plan } from '../plan/plan.ts';

/** Consecutive rows of a block or of a result: one array for each of the plan's variables, in their order. */
export interface Slab {
  readonly rows: number;
  readonly values: readonly (Float32Array | Float64Array)[];
}

const SLAB_BYTES = 1e6;

/** The rows in each slab of a block but its last. */
export function slabRows(plan: Plan): number {
  return Math.ceil(SLAB_BYTES / plan.bytesPerRow);
}

export function slabBytes(plan: Plan, rows: number): number {
  return rows * plan.bytesPerRow;
}

/** Lays a slab over `buffer`, which holds at least `slabBytes`. The float64 arrays come first, for alignment. */
export function slabOver(plan: Plan, rows: number, buffer: ArrayBuffer): Slab {
  const { bins } = plan;
  let scalars = 0;
  let spectra = 8 * rows * plan.variables.filter(({ spectral }) => !spectral).length;
  const values = plan.variables.map(({ spectral }) => {
    if (!spectral) return new Float64Array(buffer, 8 * rows * scalars++, rows);
    spectra += 4 * rows * bins;
    return new Float32Array(buffer, spectra - 4 * rows * bins, rows * bins);
  });
  return { rows, values };
}
