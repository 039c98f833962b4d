// Warnings about what is legal, and probably not meant.
import { loadSweep } from '@dropspec/results';

async function adviceOn(sweep) {
  const warnings: string[] = [];
  await loadSweep(sweep, { warn: (message) => warnings.push(message) });
  return warnings.join('\n');
}

/** The share of an exponential distribution's water that lies above Λ·D = x. */
const waterAbove = (x) => Math.exp(-x) * (1 + x + x ** 2 / 2 + x ** 3 / 6);

test.each([
  ['max_diameter', 3, waterAbove(6)],
  ['max_diameter', 1, waterAbove(2)],
  ['min_diameter', 1, 1 - waterAbove(2)],
])('a %s of %p mm is said to cut off its share of the water', async (name, limit, share) => {
  expect(await adviceOn({ drops: { [name]: limit }, dsd: { Lambda: 2 } })).toMatch(
    new RegExp(`^drops.${name}: ${Math.round(100 * share)} % of the water`),
  );
});

test('a cut of under a tenth, and no rain, draw no warning', async () => {
  expect(waterAbove(6.8)).toBeLessThan(0.1);
  expect(await adviceOn({ drops: { max_diameter: 3.4 }, dsd: { Lambda: 2 } })).toBe('');
  expect(await adviceOn({ dsd: { marshall_palmer: [0, 5] } })).toBe('');
});

test('the worst rain of a table or of cases is found', async () => {
  const drops = { max_diameter: 3 };
  expect(await adviceOn({ drops, dsd: { Lambda: [9, 2, 5] } })).toMatch(/up to 15 %/);
  expect(await adviceOn({ drops, cases: { rain: { Lambda: [9, null, 2], mu: [1, 2, 0] } } })).toMatch(
    /up to 15 %/,
  );
});

test.each([
  [{ radar: { bins: 8 }, dsd: { Lambda: 2 } }, true],
  [{ radar: { bins: 64 }, dsd: { Lambda: 2 } }, false],
  [{ radar: { bins: [8, 512] }, dsd: { Lambda: 2 } }, true],
  [{ dsd: { Nw: 1e9, Dm: 0.02, mu: 5 } }, true],
  [{ turbulence: { sigma: 0.2 }, dsd: { Nw: 1e9, Dm: 0.02, mu: 5 } }, false],
])('bins that are wider than the spectrum draw a warning: %j', async (sweep, isWarned) => {
  expect((await adviceOn(sweep)).includes('its moments mostly show the bins')).toBe(isWarned);
});
