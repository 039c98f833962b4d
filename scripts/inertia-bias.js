// How wrong is a retrieval that ignores inertia? This fits spectra of drops with inertia to a table of each
// model, and prints a CSV. Run it with: node scripts/inertia-bias.js
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** m. */
const GATES = [4, 30, 150];
/** m² s⁻³. */
const DISSIPATION_RATES = [0.005, 0.05];
const RAIN = { N0: 8000, Lambda: 2.13 };
const RADAR = { nyquist: 7.8, bins: 256, beamwidth: 0.3, range: 1000 };
const TABLES = [
  ['convolution', 'kolmogorov'],
  ['convolution', 'borque2016'],
  ['inertial3d', 'kolmogorov'],
];

const COMMAND = fileURLToPath(new URL('../bin/dropspec.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'dropspec-bias-'));
const dropspec = (...args) => execFileSync(process.execPath, [COMMAND, ...args], { cwd, stdio: 'pipe' });

function run(name, sweep) {
  writeFileSync(join(cwd, `${name}.json`), JSON.stringify({ drops: { max_diameter: 6 }, ...sweep }));
  dropspec('run', `${name}.json`);
}

const percent = (ratio) => (100 * (ratio - 1)).toFixed(1);

try {
  console.log(
    'gate_m,edr,table,edr_formula,sigma_error_%,edr_error_%,Lambda_error_%,N0_error_%,updraft_error_m_s,flag',
  );
  for (const gate of GATES) {
    const radar = { ...RADAR, range_resolution: gate };
    run('table', {
      model: ['convolution', 'inertial3d'],
      radar,
      turbulence: {
        edr: { from: 5e-4, to: 0.3, count: 32, scale: 'log' },
        edr_formula: ['kolmogorov', 'borque2016'],
      },
      dsd: { N0: 8000, Lambda: { from: 1.5, to: 3, step: 0.1 } },
    });
    // The truth has noise but no scatter, so that what remains is the bias.
    run('truth', {
      model: 'inertial3d',
      radar: { ...radar, noise: -5 },
      turbulence: { edr: DISSIPATION_RATES },
      dsd: RAIN,
    });
    writeFileSync(join(cwd, 'truth.csv'), dropspec('show', 'truth.nc', '--spectrum', '--csv'));
    for (const [model, formula] of TABLES) {
      const where = ['--where', `model=${model}`, '--where', `edr_formula=${formula}`];
      const rows = JSON.parse(
        dropspec('retrieve', 'truth.csv', '--table', 'table.nc', ...where, '--averages', '200', '--json'),
      );
      rows.forEach((row, i) => {
        const ratio = row.edr / DISSIPATION_RATES[i];
        // The formula changes which ε a fitted σ stands for, and not that σ.
        const sigmaError = formula === 'kolmogorov' ? percent(Math.cbrt(ratio)) : '';
        const others = [ratio, row.Lambda / RAIN.Lambda, row.N0 / RAIN.N0].map(percent);
        console.log(
          [
            gate,
            DISSIPATION_RATES[i],
            model,
            formula,
            sigmaError,
            ...others,
            row.updraft.toFixed(3),
            row.flag,
          ].join(),
        );
      });
    }
  }
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
