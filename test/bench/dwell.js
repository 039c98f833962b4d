import { importInternals } from './internals.js';
import { bestOf, cpuSeconds } from './measure.js';

const { sweep: core } = await importInternals('sweep');

const DWELLS = 40;

/** Each has a field that no earlier one had. */
function dwellsFrom(first) {
  const { settings } = core.readSettings({
    model: 'inertial3d',
    radar: { beamwidth: 0.3, range: 700, range_resolution: 30, dwell: 2 },
    air: { horizontal_wind: 5 },
    turbulence: {
      edr: 0.005,
      outer_scale: 200,
      realization: { from: first, to: first + DWELLS - 1, step: 1 },
    },
    dsd: { N0: 8000, Lambda: 2 },
  });
  return { settings, inputs: {} };
}

export default async function* ({ rate }) {
  let first = 0;
  const seconds = await bestOf(3, () =>
    cpuSeconds(() => core.computeInMemory(dwellsFrom((first += DWELLS)))),
  );
  yield ['One dwell in its own random field, one core', rate(seconds / DWELLS), '3 in a yardstick'];
}
