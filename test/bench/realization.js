import { importInternals } from './internals.js';
import { bestOf, cpuSeconds } from './measure.js';

const { kernel, sweep: core } = await importInternals('kernel', 'sweep');

/** The paper's setting: 0.01 to 4 mm, 100 s at 20 Hz, σ = 0.45. */
export function paperSweep(seeds) {
  return { turbulence: { sigma: 0.45, seeds }, drops: { max_diameter: 4 }, dsd: { N0: 8000, Lambda: 1.5 } };
}

function resolved(seeds) {
  return { settings: core.readSettings(paperSweep(seeds)).settings, inputs: {} };
}

/** One realization as the paper does it: 3991 diameters, two steps a sample, the whole spin-up. */
export function referenceSeconds() {
  const sweep = resolved(1);
  const { dropAt, grid, turbulence } = core.motionAt(sweep, core.firstPoint(sweep));
  const edges = Float64Array.from({ length: 3991 }, (_, i) => (10 + i) * 1e-6);
  const motion = { edges, dropAt, grid, interval: 0.05, firstAveraged: 800, steps: 2 };
  return cpuSeconds(() => kernel.referenceInertialResponse(motion, [turbulence.wind(0)]));
}

export default async function* ({ rate }) {
  const seeds = 512;
  const seconds = await bestOf(4, () => cpuSeconds(() => core.computeInMemory(resolved(seeds))));
  yield [
    "One realization of the paper's setting, wind and binning included, one core",
    rate(seconds / seeds),
    '80 in a yardstick',
  ];
}
