// `LV0_GIGABYTES=2 pnpm bench lv0` reads a file of that size. It needs six times as much room in TMPDIR.
import { appendFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gatesOf, lv0Header, lv0Sample, SETTINGS, START } from '../support/lv0.js';
import { measured, megabytes, round } from './measure.js';

const GIGABYTES = Number(process.env.LV0_GIGABYTES ?? 0.2);
/** One polarization and no compression, so that every stored value is decoded and kept. */
const RADAR = {
  ...SETTINGS,
  compression: 0,
  chirps: [
    { gates: 100, bins: 512, repetitions: 8192, gateLength: 15, nyquist: 10.5 },
    { gates: 300, bins: 256, repetitions: 8192, gateLength: 30, nyquist: 7.5 },
  ],
};

/** A hump of rain over speckled noise. */
function binsOf({ bins, nyquist }) {
  return Array.from({ length: bins }, (_, bin) => {
    const offset = nyquist * ((2 * bin) / bins - 1) + 4;
    return (1e-5 + Math.exp(-offset * offset)) * (1 + 0.2 * Math.sin(bin * bin));
  });
}

/** Gives the number of spectra. */
function writeLv0(path) {
  const gates = gatesOf(RADAR).map((chirp) => ({ bins: binsOf(chirp) }));
  const sample = lv0Sample(RADAR, { seconds: 0, gates });
  const samples = Math.ceil((1e9 * GIGABYTES) / sample.length);
  writeFileSync(path, lv0Header(RADAR, samples, samples));
  for (let second = 0; second < samples; second++) {
    sample.writeUInt32LE(START.rpg + second, 4);
    appendFileSync(path, sample);
  }
  return samples * gates.length;
}

export default async function* ({ folder }) {
  const [path, output] = [join(folder, 'hour.LV0'), join(folder, 'hour.nc')];
  const count = writeLv0(path);
  const work = `${count.toLocaleString('en')} spectra of an LV0 file of ${megabytes(statSync(path).size)}`;
  for (const [how, flags] of Object.entries({ 'as rows': [], 'into NetCDF': ['-o', output] })) {
    const { cpu, peakBytes } = await measured(folder, ['spectra', path, ...flags], 'ignore');
    yield [`${work}, ${how}`, `${round(cpu)} s, peak memory ${megabytes(peakBytes)}`, '400 MB for 2 GB'];
  }
  [path, output].forEach((file) => rmSync(file));
}
