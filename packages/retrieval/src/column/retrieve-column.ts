// From the fits of a column's gates to its rows. Attenuation spares σ, the updraft and Dm, but lowers N(D), the water
// content and the rain rate by its whole amount, and so does a calibration error.
import { fromDecibels, toDecibels } from '@dropspec/physics';
import { type Flag, flagsWhere } from '../flags.ts';
import { type GateFit, type Quantity, withDeviation } from '../retrieval.ts';
import type { Estimate } from '../solver/scoring.ts';
import { fitPath, type PathFit } from './fit-path.ts';

export const UNCORRECTED: Quantity = {
  name: 'uncorrected_attenuation',
  about: 'rough estimate of the two-way attenuation that was not divided out',
  unit: 'dB',
};

export const OF_COLUMN: readonly Quantity[] = [
  { name: 'path_attenuation', about: 'two-way attenuation between the first radar and the gate', unit: 'dB' },
  {
    name: 'calibration',
    about: 'by how much the first radar reads too high, its radome included',
    unit: 'dB',
  },
].flatMap(withDeviation);

/** How well a radar's calibration is known unless the user says, its wet radome included, dB. */
export const USUAL_CALIBRATION_SD = 4;

/** These are in proportion to N(D). */
const SCALED = ['rain_rate', 'lwc', 'specific_attenuation'];
/** Empirical, dB. A correction that is less sure than this owes little to the column, and leaves the rain rate open by a factor of over 2. */
const UNDECIDED = 3.5;
/** No echo of these gates is taken for the rain's. */
const DOUBTFUL: readonly Flag[] = ['poor_fit', 'at_edge', 'ambiguous', 'other_radar'];
/** From these up, there is no rain. */
const FROZEN: readonly Flag[] = ['too_cold', 'melting_layer'];
/** Fewer silent gates than this at the bottom are the radar's blind zone, and not dry air under virga. */
const FEWEST_DRY_GATES = 4;

export interface ColumnOptions {
  /** The place of the radar with the highest frequency. */
  readonly reference: number;
  /** The prior of the first radar's, dB. With it the rows are corrected, and without it the loss is only estimated. */
  readonly calibration?: Estimate;
}

function corrected(fit: GateFit, excess: Estimate): GateFit {
  const [factor, spread] = [fromDecibels(-excess.mean), excess.deviation / toDecibels(Math.E)];
  const widened = (value: number, deviation: number): number =>
    factor * Math.hypot(deviation, spread * value);
  const values = { ...fit.values };
  for (const name of SCALED) {
    values[`${name}_sd`] = widened(values[name], values[`${name}_sd`]);
    values[name] *= factor;
  }
  const [densities, deviations] = fit.concentration!;
  return {
    ...fit,
    values,
    flags: [...fit.flags, ...flagsWhere({ uncertain_attenuation: !(excess.deviation <= UNDECIDED) })],
    concentration: [
      densities.map((density) => factor * density),
      deviations.map((deviation, i) => widened(densities[i], deviation)),
    ],
  };
}

/** The gates up to the highest echo of rain, and the path through them. */
function pathThrough(
  fits: readonly GateFit[],
  { reference, calibration }: ColumnOptions,
): [GateFit[], PathFit?] {
  const frozen = fits.findIndex(({ flags }) => flags.some((flag) => FROZEN.includes(flag)));
  const liquid = fits.slice(0, frozen < 0 ? undefined : frozen);
  const rain = liquid.slice(0, liquid.findLastIndex(({ path }) => path!.echo) + 1);
  if (rain.length === 0) return [rain];
  const isSound = ({ path, flags }: GateFit): boolean =>
    path!.echo !== undefined && !flags.some((flag) => DOUBTFUL.includes(flag));
  const hasSound = rain.some(isSound);
  const dry = rain.findIndex(({ flags }) => !flags.includes('no_signal'));
  const problem = {
    gates: rain.map((fit) => (isSound(fit) || !hasSound ? fit.path! : { ...fit.path!, echo: undefined })),
    rainBase: dry >= FEWEST_DRY_GATES ? rain[dry - 1].path!.range : 0,
    reference,
    calibration: calibration ?? { mean: 0, deviation: USUAL_CALIBRATION_SD },
  };
  return [rain, fitPath(problem)];
}

/** `fits` are of distinct ranges, in any order, which is kept. */
export function alongColumn(fits: readonly GateFit[], options: ColumnOptions): GateFit[] {
  const ascending = fits.filter(({ path }) => path).sort((a, b) => a.path!.range - b.path!.range);
  const isAsked =
    options.calibration !== undefined ||
    fits.some(({ path, values }) => path?.echo && values[UNCORRECTED.name] !== 0);
  const [rain, path] = isAsked ? pathThrough(ascending, options) : [[]];
  const gates = new Map(rain.map((fit, gate) => [fit, gate]));
  return fits.map((fit) => {
    const gate = gates.get(fit);
    const echo = fit.path?.echo;
    if (!path || gate === undefined) return fit;
    const attenuation = path.attenuationAt(gate);
    if (!options.calibration)
      return echo
        ? { ...fit, values: { [UNCORRECTED.name]: Math.max(0, attenuation.mean), ...fit.values } }
        : fit;
    const row = echo ? corrected(fit, path.excessAt(gate, echo.lead)) : fit;
    const values = {
      ...row.values,
      ...(echo && { [UNCORRECTED.name]: 0 }),
      path_attenuation: attenuation.mean,
      path_attenuation_sd: attenuation.deviation,
      calibration: path.calibration.mean,
      calibration_sd: path.calibration.deviation,
    };
    return { ...row, values };
  });
}
