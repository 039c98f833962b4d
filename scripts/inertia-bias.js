// How wrong is a retrieval that ignores inertia? This fits spectra of drops with inertia to a table of each
// model, and prints a CSV. Run it with: node scripts/inertia-bias.js
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TIME_SCALES = [0.05, 0.2, 0.5, 1.75, 10];
const SIGMAS = [0.33, 0.77];
/** s. A series of few eddies lacks its strongest gusts, which would pass for inertia. */
const DURATION = 1600;
const RAIN = { N0: 8000, Lambda: 2.13 };
const SHARED = { radar: { nyquist: 7.8, bins: 256 }, drops: { max_diameter: 6 } };

const COMMAND = fileURLToPath(new URL('../bin/dropspec.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'dropspec-bias-'));
const dropspec = (...args) => execFileSync(process.execPath, [COMMAND, ...args], { cwd, stdio: 'pipe' });

function run(name, sweep) {
  writeFileSync(join(cwd, `${name}.json`), JSON.stringify({ ...SHARED, ...sweep }));
  dropspec('run', `${name}.json`);
}

try {
  console.log(
    'time_scale_s,sigma_m_s,table,sigma_error_%,Lambda_error_%,N0_error_%,updraft_error_m_s,misfit,flag',
  );
  for (const time_scale of TIME_SCALES) {
    run('table', {
      model: ['convolution', 'inertial'],
      turbulence: { sigma: { from: 0.1, to: 1, step: 0.1 }, time_scale, duration: DURATION, seeds: 16 },
      dsd: { N0: 8000, Lambda: { from: 1.5, to: 3, step: 0.1 } },
    });
    // The truth has seeds of its own, and noise but no scatter, so that what remains is the bias.
    run('truth', {
      radar: { ...SHARED.radar, noise: -5 },
      turbulence: {
        sigma: SIGMAS,
        time_scale,
        duration: DURATION,
        seeds: Array.from({ length: 32 }, (_, i) => 1000 + i),
      },
      dsd: RAIN,
    });
    writeFileSync(join(cwd, 'truth.csv'), dropspec('show', 'truth.nc', '--spectrum', '--csv'));
    for (const model of ['convolution', 'inertial']) {
      const flags = ['--table', 'table.nc', '--where', `model=${model}`, '--averages', '200', '--json'];
      JSON.parse(dropspec('retrieve', 'truth.csv', ...flags)).forEach((row, i) => {
        const errors = Object.entries({ sigma: SIGMAS[i], Lambda: RAIN.Lambda, N0: RAIN.N0 }).map(
          ([name, truth]) => (100 * (row[name] / truth - 1)).toFixed(1),
        );
        console.log(
          [
            time_scale,
            SIGMAS[i],
            model,
            ...errors,
            row.updraft.toFixed(3),
            row.misfit.toFixed(2),
            row.flag,
          ].join(),
        );
      });
    }
  }
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
