import { InputError } from '@dropspec/common';
import {
  axesOf,
  computeInMemory,
  firstPoint,
  sigmaVariableOf,
  variablesOf,
  velocitiesOf,
} from '@dropspec/sweep';
import { sweepFrom, type SweepOptions, type SweepSource } from './sweep-source.ts';

export interface Spectrum {
  /** The centres of the bins, m s⁻¹, positive down. */
  readonly velocity: Float64Array;
  /** mm⁶ m⁻³ (m s⁻¹)⁻¹. */
  readonly spectrum: Float32Array;
  /** Present with `output.standard_error`. */
  readonly spectrum_standard_error?: Float32Array;
  /** Every other variable of a result by its name, such as `mean_velocity`. A missing one is NaN. */
  readonly moments: Readonly<Record<string, number>>;
}

/** One spectrum, computed on the calling thread. It has the same bits as `runSweep` would write. */
export async function simulateSpectrum(source: SweepSource, options: SweepOptions = {}): Promise<Spectrum> {
  const sweep = await sweepFrom(source, options);
  const swept = axesOf(sweep).filter(({ values }) => values.length > 1);
  if (swept.length > 0) {
    const names = swept.map(({ name }) => name).join(', ');
    throw new InputError(
      `simulateSpectrum makes one spectrum, but there are several values of ${names}. Use runSweep`,
    );
  }
  const computed = computeInMemory(sweep);
  const scalars = [...variablesOf(sweep.settings), sigmaVariableOf(sweep.settings) ?? []]
    .flat()
    .filter(({ spectral }) => !spectral);
  return {
    velocity: velocitiesOf(firstPoint(sweep)),
    spectrum: computed.spectrum as Float32Array,
    spectrum_standard_error: computed.spectrum_standard_error as Float32Array | undefined,
    moments: Object.fromEntries(scalars.map(({ name }) => [name, computed[name][0]])),
  };
}
