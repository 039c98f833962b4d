// From a fit's parameters to the quantities that a user asked for, each with its standard deviation.
import { toDecibels } from '@dropspec/physics';
import { fitCovariance, withTableErrors } from './fit/covariance.ts';
import type { Fit } from './fit/fit-spectrum.ts';
import { type Flag, flagsOf } from './fit/flags.ts';
import { AXES, LEVEL, NOISE, UPDRAFT } from './fit/forward-model.ts';
import { dot, times } from './fit/linear-algebra.ts';
import { nearestAlias } from './fit/search.ts';
import { EXTRA, type Quantity, SCALES, type Table } from './table/table.ts';

export interface Retrieval {
  /** One for each of `quantitiesOf` the table. NaN where nothing could be fitted. */
  readonly values: readonly number[];
  readonly flags: readonly Flag[];
  /** The fitted signal and noise in the observed bins. */
  readonly fitted?: Float64Array;
}

const UPDRAFT_QUANTITY = { name: 'updraft', about: 'mean vertical wind, positive up', unit: 'm s-1' };
const DIAGNOSTICS: readonly Quantity[] = [
  { name: 'reflectivity', about: 'equivalent reflectivity factor of the fitted signal', unit: 'dBZ' },
  { name: 'noise', about: 'fitted noise, summed over all bins', unit: 'dBZ' },
  { name: 'averages', about: 'number of spectra averaged, given or estimated', unit: '1' },
  {
    name: 'misfit',
    about: 'mean squared residual over that expected, near 1 for a perfect model',
    unit: '1',
  },
  { name: 'residual', about: 'root-mean-square residual of the signal', unit: 'dB' },
];

export function quantitiesOf({ intercept, axes, derived }: Table): Quantity[] {
  const estimated = [intercept, ...axes, UPDRAFT_QUANTITY, ...derived].flatMap(({ name, about, unit }) => [
    { name, about, unit },
    { name: `${name}_sd`, about: `standard deviation of ${name}`, unit },
  ]);
  return [...estimated, ...DIAGNOSTICS];
}

/** A function of the parameters, near the fit. */
interface Linearized {
  readonly value: number;
  readonly gradient: readonly number[];
}

function plus(a: Linearized, b: Linearized, sign: number = 1): Linearized {
  return {
    value: a.value + sign * b.value,
    gradient: a.gradient.map((slope, k) => slope + sign * b.gradient[k]),
  };
}

/** `fit` is of `gain` times the observed spectrum. Reflectivity and noise are reported as they were observed. */
export function estimatesOf(table: Table, fit: Fit, period: number, gain: number): Retrieval {
  const { parameters, errors } = fit;
  const prediction = fit.predict(parameters);
  const { extras } = prediction;
  const ofFit = fitCovariance(fit, prediction);
  const covariance = withTableErrors(ofFit, table, fit, extras[0]);

  const parameter = (index: number): Linearized => ({
    value: parameters[index],
    gradient: Array.from(parameters, (_, k) => (k === index ? 1 : 0)),
  });
  const extra = (index: number): Linearized => ({
    value: extras[0][index],
    gradient: Array.from(parameters, (_, k) => (k < AXES ? 0 : extras[1 + k - AXES][index])),
  });
  const deviation = ({ gradient }: Linearized): number =>
    Math.sqrt(dot(gradient, times(covariance, gradient)));
  const fromLog = (log: Linearized): number[] => [Math.exp(log.value), Math.exp(log.value) * deviation(log)];

  const { fixed } = table;
  const logIntercept = fixed.intercept ? parameter(LEVEL) : plus(parameter(LEVEL), extra(EXTRA.logPower), -1);
  const logDerived = table.derived.map(({ name }, i) =>
    name === 'mass_weighted_diameter'
      ? extra(EXTRA.derived + i)
      : plus(logIntercept, extra(EXTRA.derived + i)),
  );
  const values = [
    ...(fixed.intercept ? [fixed.intercept, 0] : fromLog(logIntercept)),
    ...table.axes.flatMap((axis, k) => {
      const { from, slope } = SCALES[axis.scale];
      const x = parameter(AXES + k);
      // The slope of a cube is zero at zero, where an error is not.
      const aside = Math.max(deviation(x), x.value);
      return [axis.fixed ?? from(x.value), slope(axis.scale === 'cubeRoot' ? aside : x.value) * deviation(x)];
    }),
    fixed.updraft ?? nearestAlias(parameters[UPDRAFT], period),
    deviation(parameter(UPDRAFT)),
    ...logDerived.flatMap(fromLog),
    toDecibels(Math.exp(logIntercept.value + extras[0][EXTRA.logPower]) / gain),
    parameters[NOISE] > 0 ? toDecibels((parameters[NOISE] * period) / gain) : NaN,
    fit.averages,
    errors.misfit,
    errors.residual,
  ];
  return {
    values,
    flags: flagsOf(table, fit, ofFit, logDerived[logDerived.length - 1].gradient),
    fitted: prediction.values.map((value) => value / gain),
  };
}
