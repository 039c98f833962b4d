// A fit as a row of the output, with what the observations add to it.
import { type RetrievedRow, rounded } from '@dropspec/results';
import { UNCORRECTED } from './column/retrieve-column.ts';
import type { GateSpectra } from './method.ts';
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

export const OF_MEAN = [
  {
    key: 'updraftSpread',
    name: 'updraft_spread',
    about: 'standard deviation of the updraft between the spectra of the mean',
    unit: 'm s-1',
  },
  { key: 'count', name: 'spectra', about: 'number of spectra in the mean', unit: '1' },
] as const;

export interface RowContents {
  readonly hasInstrument: boolean;
  readonly isMean?: boolean;
  readonly keepsFits: boolean;
}

export interface RowLayout {
  readonly quantities: readonly Quantity[];
  rowOf(gate: GateSpectra, retrieval: Retrieval): RetrievedRow;
}

/** `fitted` are the method's own quantities. */
export function rowLayout(
  fitted: readonly Quantity[],
  { hasInstrument, isMean, keepsFits }: RowContents,
): RowLayout {
  const beside = hasInstrument ? INSTRUMENT : [];
  const last = isMean ? OF_MEAN : [];
  // The instrument's columns follow the residual, where programs that count columns expect them.
  const besideAt = fitted.indexOf(UNCORRECTED);
  return {
    quantities: [...fitted.toSpliced(besideAt, 0, ...beside), ...last],
    rowOf(gate, { values, flags, fitted: fits, concentration }) {
      const spectra = gate.map((observation) => observation?.spectrum);
      const { time, height, label, instrument } = spectra.find(Boolean)!;
      // Of the radar that the row's updraft is of.
      const { mean } = gate.find((_, radar) => fits?.[radar]) ?? gate.find(Boolean)!;
      return {
        time,
        height,
        label,
        flags,
        values: values
          .toSpliced(besideAt, 0, ...beside.map(({ key }) => instrument?.[key] ?? NaN))
          .concat(last.map(({ key }) => mean![key]))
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
