// A fit as a row of the output, with what the observations add to it.
import { type RetrievedRow, rounded } from '@dropspec/results';
import { UNCORRECTED } from './column/retrieve-column.ts';
import type { Task } from './method.ts';
import type { Quantity, Retrieval } from './retrieval.ts';

const INSTRUMENT = [
  { key: 'rainRate', name: 'instrument_rain_rate', about: "the instrument's own rain rate", unit: 'mm h-1' },
  {
    key: 'massWeightedDiameter',
    name: 'instrument_mass_weighted_diameter',
    about: "Dm of the instrument's own size distribution",
    unit: 'mm',
  },
  {
    key: 'pathAttenuation',
    name: 'instrument_path_attenuation',
    about: "the instrument's own two-way path attenuation",
    unit: 'dB',
  },
] as const;

export interface RowLayout {
  readonly quantities: readonly Quantity[];
  rowOf(task: Task, retrieval: Retrieval): RetrievedRow;
}

/** `fitted` are the method's own quantities. */
export function rowLayout(
  fitted: readonly Quantity[],
  hasInstrument: boolean,
  keepsFits: boolean,
): RowLayout {
  const beside = hasInstrument ? INSTRUMENT : [];
  // The instrument's columns follow the residual, where programs that count columns expect them.
  const besideAt = fitted.indexOf(UNCORRECTED);
  return {
    quantities: fitted.toSpliced(besideAt, 0, ...beside),
    rowOf(task, { values, flags, fitted: fits, concentration }) {
      const spectra = task.map((observation) => observation?.spectrum);
      const { time, height, label, instrument } = spectra.find(Boolean)!;
      return {
        time,
        height,
        label,
        flags,
        values: values
          .toSpliced(besideAt, 0, ...beside.map(({ key }) => instrument?.[key] ?? NaN))
          .map(rounded),
        concentration,
        spectra: (keepsFits ? spectra : undefined)?.map(
          (spectrum, radar) =>
            spectrum && {
              frequency: spectrum.frequency,
              firstVelocity: spectrum.firstVelocity,
              velocityStep: spectrum.velocityStep,
              observed: new Float32Array(spectrum.values),
              fitted: fits?.[radar] && new Float32Array(fits[radar]),
            },
        ),
      };
    },
  };
}
