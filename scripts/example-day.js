// Writes examples/disdrometer-day.csv.gz: a made-up day of minutes with two showers and a night of steady rain.
// Drops are counted from gamma distributions with Poisson scatter, as a Parsivel of 54 cm² would count them.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const EDGES = [
  0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 4.5, 5, 6,
];
/** m² s. */
const EXPOSURE = 0.0054 * 60;
/** Each event's middle and length in hours, and its greatest Dm in mm. */
const EVENTS = [
  { hour: 4, length: 3, size: 1.1 },
  { hour: 14.5, length: 0.5, size: 2.2 },
  { hour: 18, length: 1, size: 1.6 },
];

let state = 1;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;

function poisson(mean) {
  let count = 0;
  for (let waited = -Math.log(random()); waited < mean; waited -= Math.log(random())) count++;
  return count;
}

const classes = EDGES.slice(1).map((upper, i) => ({ size: (EDGES[i] + upper) / 2, width: upper - EDGES[i] }));
const lines = [
  '# Made-up data for the recipes, in m-3 mm-1. Nothing here was measured.',
  ['time', ...EDGES.slice(1).map((upper, i) => `${EDGES[i]}-${upper}`)].join(),
];
for (let minute = 0, drift = 0; minute < 1440; minute++) {
  drift = 0.9 * drift + 0.12 * (random() - 0.5);
  const sizes = EVENTS.map(
    ({ hour, length, size }) => size * Math.exp(drift - ((minute / 60 - hour) / length) ** 2 / 2),
  );
  const dm = Math.max(...sizes);
  const row = classes.map(({ size, width }) => {
    // The normalized gamma distribution with Nw = 4000 m⁻³ mm⁻¹ and μ = 3, and the fall speed of Atlas et al. (1973).
    const concentration = dm < 0.5 ? 0 : 4000 * 26.8 * (size / dm) ** 3 * Math.exp((-7 * size) / dm);
    const volume = EXPOSURE * width * (9.65 - 10.3 * Math.exp(-0.6 * size));
    return Number((poisson(concentration * volume) / volume).toPrecision(3));
  });
  lines.push([new Date(Date.UTC(2024, 4, 20, 0, minute)).toISOString().slice(0, 16), ...row].join());
}
writeFileSync(
  new URL('../examples/disdrometer-day.csv.gz', import.meta.url),
  gzipSync(`${lines.join('\n')}\n`),
);
