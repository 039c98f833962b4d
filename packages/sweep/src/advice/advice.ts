// What is legal but probably not meant.
import { standardPressure } from '@dropspec/physics';
import { BEAM_GEOMETRY, sigmaAt } from '../compute/beam.ts';
import type { MeasuredDsd, Sweep } from '../sweep.ts';
import { airRange, cornersOf } from '../plan/points.ts';
import { AIR_AT_RADAR } from '../settings/cases/profile.ts';
import { largestOf, profileOf, type Settings, valuesOf } from '../settings/settings.ts';
import { coarseBinsAdvice } from './coarse-bins.ts';
import { gapsAdvice } from './gaps.ts';
import { rainRateRange } from './rain-rates.ts';
import { truncationAdvice } from './truncation.ts';

/** mm h⁻¹. */
const PLAUSIBLE_RAIN = [1e-3, 500] as const;

/** About twelve response times of the largest drops, s. */
const SHORTEST_SPIN_UP = 4;

/** A series of fewer eddies than this has tails well short of a Gaussian's, which would pass for inertia. */
const FEWEST_TIME_SCALES = 40;

const TOLERATED_SIGMA_DEPARTURE = 0.1;

function hasDropsOutside(
  { lower, upper, concentrations }: MeasuredDsd,
  smallest: number,
  largest: number,
): boolean {
  const outside = Array.from(lower, (from, c) => upper[c] > largest || (from + upper[c]) / 2 < smallest);
  return concentrations.some((value, at) => value > 0 && outside[at % outside.length]);
}

/** Eq. 7 is the default only so that older sweeps keep their results, so its users are told what it costs. */
function edrFormulaAdvice(sweep: Sweep): string[] {
  const { edr, edr_formula: formula } = sweep.settings;
  if (formula !== undefined || !(largestOf(edr) > 0)) return [];
  const departure = cornersOf(sweep, BEAM_GEOMETRY)
    .points.map(
      (point) => sigmaAt({ ...point, edr: 1 }) / sigmaAt({ ...point, edr: 1, edr_formula: 'kolmogorov' }) - 1,
    )
    .reduce((worst, next) => (Math.abs(next) > Math.abs(worst) ? next : worst));
  if (Math.abs(departure) <= TOLERATED_SIGMA_DEPARTURE) return [];
  const size = `${Math.round(100 * Math.abs(departure))} % ${departure < 0 ? 'lower' : 'higher'}`;
  return [
    `turbulence.edr: in this beam, the paper's Eq. 7 gives a sigma that is ${size} than Kolmogorov's spectrum does. ` +
      'Set turbulence.edr_formula to kolmogorov, or to borque2016 to keep Eq. 7',
  ];
}

/** A file's temperature or pressure along time alone is mostly that at the ground. */
function levelAirAdvice({ settings }: Sweep): string[] {
  const { fields = {}, length = 1 } = profileOf(settings) ?? {};
  return AIR_AT_RADAR.filter(
    (name) => length > 1 && fields[name]?.every((value, i, all) => Object.is(value, all[i - (i % length)])),
  ).map(
    (name) =>
      `profile: the ${name} is the same at every height. If it is that at the radar, give it under cases.time`,
  );
}

/** Weather moves the pressure at a site by less than this share. */
const TOLERATED_PRESSURE_DEPARTURE = 0.07;

export function altitudeAdvice(settings: Settings): string[] {
  const { altitude, pressure } = settings;
  if (altitude === undefined || typeof pressure !== 'number') return [];
  const usual = standardPressure(altitude) / 100;
  if (Math.abs(pressure / usual - 1) <= TOLERATED_PRESSURE_DEPARTURE) return [];
  return [
    `air.pressure: ${pressure} hPa does not fit a radar at ${altitude} m above sea level, where about ${Math.round(usual)} hPa is usual. Give the pressure at the radar, not that at sea level`,
  ];
}

export function adviceOn(sweep: Sweep): string[] {
  const { settings, inputs } = sweep;
  const advice = [...edrFormulaAdvice(sweep), ...altitudeAdvice(settings)];
  const [, heaviest] = rainRateRange(sweep);
  const tooLight = heaviest > 0 && heaviest < PLAUSIBLE_RAIN[0] && !inputs.dsd;
  if (tooLight || heaviest > PLAUSIBLE_RAIN[1]) {
    const units = inputs.dsd
      ? 'Concentrations are in m-3 mm-1, and diameters in mm'
      : 'Bare numbers are in m-3 mm-1 and mm-1; others need their unit, as in "0.08 cm-4" and "15 cm-1"';
    const rate = `${tooLight ? 'is at most' : 'reaches'} ${Number(heaviest.toPrecision(2))} mm/h`;
    advice.push(`dsd: the rain rate ${rate}, which is implausible for rain. ${units}`);
  }
  if (inputs.dsd && hasDropsOutside(inputs.dsd, settings.min_diameter, settings.max_diameter)) {
    advice.push(
      `${inputs.dsd.heights ? 'profile' : 'dsd.file'}: its drops outside ${settings.min_diameter} to ${settings.max_diameter} mm are left out`,
    );
  }
  const [coldest] = airRange(sweep, 'temperature');
  if (settings.height !== undefined && coldest < 0) {
    advice.push(
      `profile: gates are below 0 °C, down to ${coldest.toFixed(1)} °C, but the drops stay liquid. There is no melting layer or snow`,
    );
  }
  const isWindy = inputs.wind !== undefined || largestOf(settings.edr ?? settings.sigma) > 0;
  const isIntegrated = isWindy && valuesOf(settings.model).includes('inertial');
  if (isIntegrated && settings.spin_up < SHORTEST_SPIN_UP) {
    advice.push(
      `turbulence.spin_up: large drops take about ${SHORTEST_SPIN_UP} s to forget how they started`,
    );
  }
  const timeScale = largestOf(settings.time_scale);
  if (isIntegrated && !inputs.wind && settings.duration < FEWEST_TIME_SCALES * timeScale) {
    advice.push(
      `turbulence.duration: ${settings.duration} s holds few eddies of ${timeScale} s, so the strongest gusts are missing, ` +
        `which looks like inertia. For the spectrum's tails, take ${Math.ceil(4 * FEWEST_TIME_SCALES * timeScale)} s, and fewer seeds`,
    );
  }
  if (
    settings.max_diameter > 1 &&
    valuesOf(settings.scattering).every((name) => name === 'rayleigh') &&
    largestOf(settings.frequency) > 10
  ) {
    advice.push(
      'drops.scattering: rayleigh is far off for rain above 10 GHz. Use mie or tmatrix for real spectra',
    );
  }
  return [
    ...advice,
    ...levelAirAdvice(sweep),
    ...gapsAdvice(sweep),
    ...truncationAdvice(sweep),
    ...coarseBinsAdvice(sweep),
  ];
}
