import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measured, megabytes, round, writeSweep } from './measure.js';

const CLASSES = Array.from({ length: 32 }, (_, c) => [0.25 * c, 0.25 * (c + 1)]);

/** Records 30 s apart in a plain CSV, with rain that comes and goes. */
function writeDays(path, days) {
  const lines = ['time,diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1'];
  for (let record = 0; record < 2880 * days; record++) {
    const time = new Date(Date.UTC(2024, 0, 1) + 30_000 * record).toISOString();
    const slope = 3.5 + 1.5 * Math.sin(record / 50);
    for (const [from, to] of CLASSES)
      lines.push(`${time},${from},${to},${(8000 * Math.exp(-slope * to)).toFixed(3)}`);
  }
  writeFileSync(path, `${lines.join('\n')}\n`);
}

export default async function* ({ folder }) {
  const sweep = writeSweep(folder, 'measured', { turbulence: { sigma: 0.45 }, dsd: { file: 'days.csv' } });
  const output = join(folder, 'days.nc');
  async function runDays(days) {
    writeDays(join(folder, 'days.csv'), days);
    const usage = await measured(folder, ['run', sweep, '-o', output]);
    rmSync(output);
    return usage;
  }
  const [one, ten] = [await runDays(1), await runDays(10)];
  yield [
    'Inertial spectra of 28,800 disdrometer records, against 2,880',
    `${round(ten.cpu / one.cpu)}× the CPU time (${round(ten.cpu)} s), peak memory ${megabytes(ten.peakBytes)} against ${megabytes(one.peakBytes)}`,
    '10×',
  ];
}
