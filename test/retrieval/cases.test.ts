import { loadTables } from '@dropspec/retrieval';
import { scratchFolder } from '../support/files.ts';
import { expectNear, makeTable, noisy, rowsFrom, simulated } from './support.ts';

const RAIN = { model: 'convolution', drops: { max_diameter: 5 } };
const W = { frequency: 94, nyquist: 12, bins: 256, path_loss: 4 };

test("a table of several radars serves the one at the observed frequency, behind that one's path loss", async () => {
  const table = await makeTable(scratchFolder(), 'table', {
    ...RAIN,
    cases: {
      band: [
        { label: 'Ka', frequency: 35, nyquist: 10, bins: 300, path_loss: 1 },
        { label: 'W', ...W },
      ],
    },
    turbulence: { sigma: { from: 0.1, to: 0.7, step: 0.1 } },
    dsd: { Lambda: { from: 1.6, to: 3, step: 0.2 } },
  });
  const [spectrum] = await simulated({
    ...RAIN,
    radar: W,
    turbulence: { sigma: 0.35 },
    dsd: { N0: 3000, Lambda: 2.1 },
  });
  for (const options of [{ frequency: 94 }, { where: { band: 'w' } }])
    expectNear((await rowsFrom(table, options))(noisy(spectrum)), { sigma: 0.35, N0: 3000, Lambda: 2.1 });
  await expect(loadTables(table, [undefined])).rejects.toThrow(/several cases along band.*--where band=Ka/);
});
