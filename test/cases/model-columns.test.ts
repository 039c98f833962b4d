// A model's 120 columns, with spheroids, against each column run alone.
import { join } from 'node:path';
import { withDataset } from '@dropspec/datasets';
import { describeWithInstruments, INSTRUMENTS } from '../support/files.ts';
import { compute, worstDecibels } from '../support/results.ts';

const [SWEEP, FIELDS] = ['yaml', 'nc'].map((ending) => join(INSTRUMENTS, `../bench/model-columns.${ending}`));
const SETTINGS = ['temperature', 'pressure', 'updraft', 'edr', 'Nw', 'Dm', 'mu'];
/** Of its 80 gates. */
const GATES = [3, 70];
/** Each spectrum has its own speckle. Smaller drops and one radar spare the T-matrix. */
const CHANGES = { averages: null, frequency: 35, max_diameter: 3 };

describeWithInstruments("a model's columns", () => {
  test('are each within 0.05 dB of that profile run alone', async () => {
    const [heights, ...fields] = await withDataset({ path: FIELDS, location: FIELDS }, (file) =>
      ['height', ...SETTINGS].map((name) => file.require(name).read()),
    );
    const height = GATES.map((gate) => heights[gate]);
    const all = await compute(SWEEP, { ...CHANGES, 'profile.height': height });
    const size = 256 * GATES.length;
    let worst = 0;
    for (let time = 0; time < 120; time++) {
      const lists = SETTINGS.map((name, i) => [name, GATES.map((gate) => fields[i][80 * time + gate])]);
      const alone = await compute(SWEEP, { ...CHANGES, profile: { height, ...Object.fromEntries(lists) } });
      for (let first = 0; first < size; first += 256) {
        const place = time * size + first;
        const [own, expected] = [all.spectrum.subarray(place), alone.spectrum.subarray(first, first + 256)];
        worst = Math.max(worst, worstDecibels(own, expected, 60));
      }
    }
    expect(worst).toBeLessThan(0.05);
  });
});
