// Writes RPG's LV0 files, field by field. It shares nothing with the reader.

const typed = (Type) => (values) => Buffer.from(Type.from([values].flat()).buffer);
const [i1, i2, i4, f4] = [Int8Array, Int16Array, Int32Array, Float32Array].map(typed);
const filler = (count) => f4(Array(count).fill(7.5));
const text = (words) => Buffer.from(`${words}\0`, 'latin1');

/** 2022-06-05T14:00:00Z, in seconds since 2001 and since 1970. */
export const START = { rpg: 676_130_400, unix: 1_654_437_600 };

/** A chirp has `gates` gates of `gateLength` m. `polarization` is 0 for single, 1 for LDR and 2 for STSR. */
export const SETTINGS = {
  code: 889346,
  software: 560,
  name: 'rain',
  frequency: 94,
  beamwidth: 0.56,
  polarization: 0,
  compression: 1,
  antiAliasing: 0,
  temperatures: 3,
  humidities: 2,
  chirps: [{ gates: 2, bins: 16, repetitions: 320, gateLength: 30, nyquist: 8 }],
};

/** Each gate's chirp, with its range. */
export function gatesOf({ chirps }) {
  let range = 100;
  return chirps.flatMap((chirp) =>
    Array.from({ length: chirp.gates }, () => ({ ...chirp, range: (range += chirp.gateLength) })),
  );
}

/** With the number of samples. `seconds` is how long after `START` the last one is. */
export function lv0Header(settings, samples, seconds) {
  const { code, chirps, temperatures, humidities } = settings;
  const ranges = gatesOf(settings).map(({ range }) => range);
  const each = (name) => chirps.map((chirp) => chirp[name]);
  const isNew = code !== 789346;
  const fields = Buffer.concat([
    i4(isNew ? [START.rpg, START.rpg + seconds] : []),
    i4([3, 1]),
    text(settings.name),
    text('Universität'),
    f4([settings.frequency, 0.568, 0.5, 1e5, settings.beamwidth, 1234.5]),
    i1([settings.polarization, settings.compression, settings.antiAliasing]),
    f4([2, 50.9, 6.4]),
    i4([600, ranges.length, temperatures, humidities, chirps.length]),
    f4(ranges),
    filler(temperatures + humidities + ranges.length),
    i4(each('bins')),
    i4(chirps.map((_, i) => gatesOf({ chirps: chirps.slice(0, i) }).length)),
    i4(each('repetitions')),
    filler(chirps.length),
    f4(each('gateLength')),
    f4(each('nyquist')),
    ...(isNew ? [filler(12 * chirps.length + 2), i1([0, 0, 0, 0, 4]), i2([1000, settings.software])] : []),
    ...(isNew ? [f4(6), Buffer.alloc(4 * 10_025)] : []),
  ]);
  return Buffer.concat([i4([code, fields.length]), fields, i4(samples)]);
}

function block({ polarization, compression, antiAliasing }, { bins, noise = 1e-3, firstVelocity = 0 }) {
  const isStored = (bin) => bins[bin] > 0;
  const stored = bins.filter((_, bin) => isStored(bin));
  const firsts = [...bins.keys()].filter((bin) => isStored(bin) && !isStored(bin - 1));
  const lasts = [...bins.keys()].filter((bin) => isStored(bin) && !isStored(bin + 1));
  const parts = compression ? [i1(firsts.length), i2(firsts), i2(lasts)] : [];
  parts.push(f4(stored));
  if (polarization) parts.push(filler(3 * stored.length));
  if (polarization && compression === 2) parts.push(filler(3 * stored.length));
  if (polarization === 2 && compression === 2) parts.push(filler(2 * stored.length + 2));
  if (compression) parts.push(f4(noise), filler(polarization ? 1 : 0));
  if (compression && antiAliasing) parts.push(i1(1), f4(firstVelocity));
  const bytes = Buffer.concat(parts);
  return Buffer.concat([i4(bytes.length), bytes]);
}

/** A gate is undefined, or has `bins`, of which a compressed file leaves out those that are 0. */
export function lv0Sample(settings, { seconds, milliseconds = 0, elevation = 90, gates }) {
  const { temperatures, humidities, polarization } = settings;
  const fields = Buffer.concat([
    i4([START.rpg + seconds, milliseconds]),
    i1(0),
    filler(10),
    f4(elevation),
    filler(6 + 3 + temperatures + 2 * humidities + (polarization ? 4 : 2) * gates.length),
    i1(gates.map((gate) => (gate ? 1 : 0))),
    ...gates.filter(Boolean).map((gate) => block(settings, gate)),
  ]);
  return Buffer.concat([i4(fields.length), fields]);
}

/** The header, and then each sample. */
export function lv0Parts(settings, samples) {
  return [
    lv0Header(settings, samples.length, samples.at(-1)?.seconds ?? 0),
    ...samples.map((sample) => lv0Sample(settings, sample)),
  ];
}
