import {
  DRAG_FACTOR_SLOPE,
  type FallingDrop,
  GRAVITY,
  LOG_DRAG_FACTOR,
  power,
  STOKES_LIMIT,
} from '@dropspec/physics';
import { LANES, type Pointer, type Workspace } from './wasm.ts';

const LOG10_OF_2 = Math.LN2 / Math.LN10;

/** Six coefficients in log₂ Re, from those in log₁₀ Re. */
function inLog2(coefficients: readonly number[]): number[] {
  return Array.from({ length: 6 }, (_, n) => (coefficients[n] ?? 0) * power(LOG10_OF_2, n));
}

const DRAG_LAW = [
  ...inLog2(LOG_DRAG_FACTOR).map((coefficient) => coefficient / LOG10_OF_2),
  ...inLog2(DRAG_FACTOR_SLOPE),
  STOKES_LIMIT,
];

/** In each group, for what passes between the stages of a step. */
const SCRATCH_VECTORS = 3;

/** Drops in the kernel's memory, laid out as assembly/integrate.ts describes. */
export class Integrator {
  readonly #workspace: Workspace;
  readonly #groups: number;
  readonly #initialState: Float32Array;
  readonly #state: Pointer;
  readonly #law: Pointer;

  /** `drops` has a multiple of four entries. */
  constructor(workspace: Workspace, drops: readonly FallingDrop[]) {
    this.#workspace = workspace;
    this.#groups = drops.length / LANES;
    // The slip starts at the fall speed.
    const fields = ['stokesRate', 'reynoldsPerSpeed', 'fallSpeed', 'fallSpeed'] as const;
    const scratch = Array.from({ length: SCRATCH_VECTORS * LANES }, () => 0);
    const groups = Array.from({ length: this.#groups }, (_, i) => drops.slice(i * LANES, (i + 1) * LANES));
    this.#initialState = Float32Array.from(
      groups.flatMap((group) => [...fields.flatMap((field) => group.map((drop) => drop[field])), ...scratch]),
    );
    this.#state = workspace.put(this.#initialState);
    this.#law = workspace.put(DRAG_LAW);
  }

  /** Sets every drop's slip back to its fall speed. */
  reset(): void {
    this.#workspace.floats(this.#state, this.#initialState.length).set(this.#initialState);
  }

  /** Advances from wind[0] to wind[samples], and writes a row of departures after each sample. */
  advance(wind: Pointer, samples: number, interval: number, steps: number, departures: Pointer): void {
    const { kernel } = this.#workspace;
    kernel.integrate(
      this.#state,
      this.#groups,
      this.#law,
      GRAVITY,
      wind,
      samples,
      interval,
      steps,
      departures,
    );
  }
}
