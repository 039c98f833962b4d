// The procedure of Sect. 4. The paper's WACR and disdrometer records are not ours to ship, so both are simulated.
import { fitPanel, GIVEN, GUIDE, type LinePanel } from '@dropspec/report';
import { compareSpectrum } from '@dropspec/retrieval';
import { computeInMemory, firstPoint, type MeasuredDsd, radarGrid, velocitiesOf } from '@dropspec/sweep';
import { type Curve, velocityAt } from '@dropspec/physics';
import { type Finding, listed } from './claim.ts';
import { HALF, paperSweep, POINT } from './setup.ts';

/** m⁻³ mm⁻¹ and mm⁻¹. */
const RAIN = { N0: 8000, Lambda: 1.8 };
/** m s⁻¹. This σ is the one that the paper estimates. */
const TRUTH = { sigma: 0.58, updraft: 0.4 };
const RADAR = { nyquist: 7.8, bins: 256, noise: -15, averages: 200 };
const DROPS = { scattering: 'tmatrix', max_diameter: 5.4 };

/** Beyond any count of seeds, so that the observation shares no wind with the simulations. */
const OBSERVED_SEEDS = Array.from({ length: 16 }, (_, i) => 2_000_000 + i);

function density(diameter: number): number {
  return RAIN.N0 * Math.exp(-RAIN.Lambda * diameter);
}

/** The mean of the rain in 20 classes from 0.3 to 5.4 mm, as the paper's disdrometer has. */
function disdrometerRecord(): MeasuredDsd {
  const edges = Float64Array.from({ length: 21 }, (_, i) => 0.3 + (5.1 * i * (i + 15)) / (20 * 35));
  const [lower, upper] = [edges.slice(0, -1), edges.slice(1)];
  const concentrations = lower.map(
    (from, i) => (density(from) - density(upper[i])) / RAIN.Lambda / (upper[i] - from),
  );
  return { lower, upper, concentrations };
}

function rainPanel({ lower, upper, concentrations }: MeasuredDsd): LinePanel {
  return {
    ...HALF,
    title: '(a) Simulated disdrometer record',
    x: { title: 'Diameter (mm)', range: [0, 5.5] },
    y: { title: 'Concentration (m⁻³ mm⁻¹)', scale: 'log', range: [0.1, 10_000] },
    legend: 'bottom-left',
    series: [
      { name: 'true rain', style: GUIDE, x: [0, 5.4], y: [0, 5.4].map(density) },
      {
        name: '20 classes',
        style: { ...GIVEN, marks: 'points' },
        x: Array.from(lower, (from, i) => (from + upper[i]) / 2),
        y: [...concentrations],
      },
    ],
  };
}

function drawable(curve: Curve): { velocities: Float64Array; values: Float64Array } {
  return { velocities: curve.values.map((_, bin) => velocityAt(curve, bin)), values: curve.values };
}

export function comparisonFinding(seeds: number): Finding {
  const truth = paperSweep({
    radar: RADAR,
    air: { updraft: TRUTH.updraft },
    turbulence: { sigma: TRUTH.sigma, seeds: OBSERVED_SEEDS },
    drops: DROPS,
    dsd: RAIN,
  });
  const observation = {
    firstVelocity: velocitiesOf(firstPoint(truth))[0],
    velocityStep: radarGrid(RADAR).width,
    values: Float64Array.from(computeInMemory(truth).spectrum),
  };
  const dsd = disdrometerRecord();
  const measured = paperSweep(
    { turbulence: { seeds: Math.ceil(seeds / 2) }, drops: DROPS, dsd: { file: 'simulated' } },
    { dsd },
  );
  const comparison = compareSpectrum(
    { spectrum: observation, radar: { averages: RADAR.averages } },
    measured,
  );
  if (typeof comparison === 'string')
    throw new Error(`The simulated observation could not be compared: ${comparison}`);

  const { observed, models, updraft, observedWidth, stillAirWidth } = comparison;
  const fit = {
    title: '(b) Simulated observation, unfolded, and both models',
    observed: { name: 'simulated observation', ...drawable(observed) },
    models: models.map(({ model, estimated }) => ({ name: model, ...drawable(estimated.curve) })),
  };
  const notes = [
    `Nothing here was measured. The inertial model made the observation (σ = ${TRUTH.sigma} m s⁻¹, time scale ${POINT.time_scale} s, ` +
      `updraft ${TRUTH.updraft} m s⁻¹, folded at ${RADAR.nyquist} m s⁻¹, with noise), so this shows the method at work and validates neither model.`,
    `Found from it: an updraft of ${listed([updraft], 2)} m s⁻¹; widths of ${listed([observedWidth], 2)} m s⁻¹ as observed and ${listed([stillAirWidth], 2)} m s⁻¹ in still air; ` +
      `hence σ = ${listed([models[0].estimated.sigma], 2)} m s⁻¹, at which both models are drawn. ` +
      `The σ that gives each the observed width: ${models.map(({ model, own }) => `${model} ${listed([own.sigma], 2)} m s⁻¹`).join(', ')}.`,
  ];
  const spectra: LinePanel = { ...fitPanel(fit, 440, HALF.height), legend: 'bottom' };
  return {
    figure: {
      title: 'Fig. 6. The paper’s comparison, on a SIMULATED observation',
      notes,
      rows: [[rainPanel(dsd), spectra]],
    },
    claims: [],
  };
}
