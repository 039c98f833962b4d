// From a fit's parameters to the quantities that a user asked for, each with its standard deviation.
import { toDecibels } from '@dropspec/physics';
import { UNCORRECTED } from '../column/retrieve-column.ts';
import { fitCovariance, withTableErrors } from './covariance.ts';
import type { Fit } from './fit-spectrum.ts';
import { flagsOf } from './flags.ts';
import { AXES, LEVEL, NOISE, UPDRAFT } from './forward-model.ts';
import { combined, dot, type Linear, times } from '../solver/linear-algebra.ts';
import { nearestAlias } from '../radar.ts';
import { DIAGNOSTICS, type Quantity, type Retrieval, UPDRAFT_QUANTITY, withDeviation } from '../retrieval.ts';
import { EXTRA, SCALES, type LookupTable } from './table.ts';

export function quantitiesOf({ intercept, axes, derived }: LookupTable): Quantity[] {
  return [
    ...[intercept, ...axes, UPDRAFT_QUANTITY, ...derived].flatMap(withDeviation),
    ...DIAGNOSTICS,
    UNCORRECTED,
  ];
}

/** `fit` is of `gain` times the observed spectrum. Reflectivity and noise are reported as they were observed.
 * The values end before the last quantity, the attenuation, which needs the height. */
export function estimatesOf(table: LookupTable, fit: Fit, gain: number): Retrieval {
  const {
    parameters,
    errors,
    receiver: { period },
  } = fit;
  const prediction = fit.predict(parameters);
  const { extras } = prediction;
  const fitted = prediction.values.slice();
  const ofFit = fitCovariance(fit, prediction);
  const covariance = withTableErrors(ofFit, table, fit, extras[0]);

  const parameter = (index: number): Linear => ({
    value: parameters[index],
    gradient: Array.from(parameters, (_, k) => (k === index ? 1 : 0)),
  });
  const extra = (index: number): Linear => ({
    value: extras[0][index],
    gradient: Array.from(parameters, (_, k) => (k < AXES ? 0 : extras[1 + k - AXES][index])),
  });
  const deviation = ({ gradient }: Linear): number => Math.sqrt(dot(gradient, times(covariance, gradient)));
  const fromLog = (log: Linear): number[] => [Math.exp(log.value), Math.exp(log.value) * deviation(log)];

  const { fixed } = table;
  const logIntercept = fixed.intercept
    ? parameter(LEVEL)
    : combined(parameter(LEVEL), -1, extra(EXTRA.logPower));
  const logDerived = table.derived.map(({ name }, i) =>
    name === 'mass_weighted_diameter'
      ? extra(EXTRA.derived + i)
      : combined(logIntercept, 1, extra(EXTRA.derived + i)),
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
    flags: flagsOf(table, { ...fit, fitted }, ofFit, logDerived[logDerived.length - 1].gradient),
    fitted: [fitted.map((value) => value / gain)],
  };
}
