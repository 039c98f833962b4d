import { InputError } from '@dropspec/common';
import { flagText, type Retrieved, type RetrievedRow, type Where } from '@dropspec/results';
import { formatTime } from '@dropspec/datasets';
import { SPECTRUM_UNITS, type SpectrumArrays, VELOCITY_SIGNS } from '@dropspec/instruments';
import type { AttenuationOptions, MeanOptions, ObservedOptions, ObservedSources } from '@dropspec/retrieval';
import { loadRetrievals } from '@dropspec/work';
import { checkThreads, type SweepOptions, type SweepSource, warnerOf } from './sweep-source.ts';

/** Files, folders and globs, or the spectra themselves. What `simulateSpectrum` gives is such a spectrum. */
export type Observed = string | SpectrumArrays | ObservedSources;

/** Beside these, the flags of `dropspec retrieve` in camel case, such as `maxHeight`. */
export interface RetrieveOptions
  extends SweepOptions, AttenuationOptions, MeanOptions, Omit<ObservedOptions, 'severalRadars'> {
  /** The radar and the air, for rain of any shape. */
  readonly sweep?: SweepSource;
  /** Or the path of a lookup table, and the height whose air it has, m. */
  readonly table?: string;
  readonly tableHeight?: number;
  /** Fixes a parameter or chooses a model: `{ updraft: 0 }`. */
  readonly where?: Where;
  /** Also writes the rows, as .nc, .zarr, .csv or .json. The same call then resumes an interrupted retrieval. */
  readonly output?: string;
  /** False leaves the observed and the fitted spectra out of that file. */
  readonly fits?: boolean;
  readonly threads?: number;
  readonly onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
  readonly signal?: AbortSignal;
}

export interface RetrievedGate {
  /** ISO 8601, UTC. */
  readonly time?: string;
  /** m. */
  readonly height?: number;
  readonly label?: string;
  /** `ok`, or the flags joined by `+`. */
  readonly flag: string;
  /** The columns of `dropspec retrieve` by name, such as `sigma` and `sigma_sd`. A missing one is NaN. */
  readonly values: Readonly<Record<string, number>>;
  /** mm. This and N(D), in m⁻³ mm⁻¹, come only from a fit with a `sweep`. */
  readonly diameter?: readonly number[];
  readonly concentration?: Float64Array | Float32Array;
  readonly concentration_sd?: Float64Array | Float32Array;
}

function gateOf({ quantities, diameters }: Retrieved, row: RetrievedRow): RetrievedGate {
  const { time, height, label, flags, values, concentration } = row;
  return {
    ...(time !== undefined && { time: formatTime(time) }),
    ...(height !== undefined && { height }),
    ...(label !== undefined && { label }),
    flag: flagText(flags),
    values: Object.fromEntries(quantities.map(({ name }, i) => [name, values[i]])),
    ...(concentration && {
      diameter: diameters,
      concentration: concentration[0],
      concentration_sd: concentration[1],
    }),
  };
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value))
    throw new InputError(`${name}: expected one of ${choices.join(', ')}`);
}

/** Fits observed spectra for rain, turbulence and air motion, as `dropspec retrieve` does. Bad input rejects with InputError. */
export async function retrieve(observed: Observed, options: RetrieveOptions): Promise<RetrievedGate[]> {
  const { threads, onProgress, signal } = options;
  checkThreads(threads);
  checkChoice('attenuation', options.attenuation, ['column', 'none']);
  checkChoice('spectrumUnit', options.spectrumUnit, SPECTRUM_UNITS);
  checkChoice('velocityPositive', options.velocityPositive, VELOCITY_SIGNS);
  const warn = warnerOf(options);
  const [{ withRetrieval, runRetrieval }, { summaryOf }] = await Promise.all([
    loadRetrievals(),
    import('@dropspec/retrieval'),
  ]);
  const request = {
    ...options,
    overrides: options.set,
    fits: options.output !== undefined && options.fits,
    history: 'retrieve() of the dropspec library',
    warn,
  };
  return withRetrieval([observed].flat() as ObservedSources, request, async (planned, output) => {
    const gates: RetrievedGate[] = [];
    await runRetrieval(planned, output, {
      threads,
      signal,
      warn,
      onProgress: ({ done, total, stage }) =>
        stage === 'computing' && done > 0 && onProgress?.({ done, total }),
      async withRows(retrieved) {
        gates.length = 0;
        for await (const row of retrieved.rowsAt(retrieved.times.keys(), true))
          gates.push(gateOf(retrieved, row));
        for (const warning of (await summaryOf(retrieved)).warnings) warn(`${planned.name}: ${warning}`);
      },
    });
    return gates;
  });
}
