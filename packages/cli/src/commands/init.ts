import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '@dropspec/common';
import { refuseBucket } from '@dropspec/store';
import { examples } from '../help.ts';

const STARTER = `# A dropspec sweep. Only dsd is required.
# Where a comment has a *, a list or a range such as {from: 0, to: 1, step: 0.1} adds a dimension to the result.
# A bare number has the unit in its comment. Others are written out: 288.15 K, 10 um, 0.08 cm-4.

# For a real radar, give its beam below and keep inertial3d: the beam then fixes how much large drops lag the air.
# inertial is the paper's model, which needs a time_scale. convolution blurs all drops alike, as other simulators do.
model: [inertial3d, inertial, convolution] # *

radar:
  frequency: 94 # * GHz
  nyquist: 12 # m/s; faster drops fold back in
  bins: 512
  beamwidth: 0.3 # degrees, one way, at half power
  range: 1000 # m
  range_resolution: 30 # m
  dwell: 2 # * s, for one spectrum
  # noise: -20 # dBZ, summed over all bins
  # averages: 20 # makes each bin fluctuate

air:
  temperature: 15 # * °C
  pressure: 1000 # * hPa
  updraft: 0 # * m/s, positive up
  horizontal_wind: 0 # * m/s

turbulence:
  sigma: [0.25, 0.45] # * m/s; or the dissipation rate, as in edr: 0.005
  # outer_scale: 200 # * m, the size of the largest eddies
  # realization: 1 # * one dwell in the random field of this seed, under inertial3d or convolution
  time_scale: 1.75 # * s, for inertial alone. dropspec plan prints the one that matches your beam
  seeds: 128 # wind series that inertial averages

drops:
  max_diameter: 8 # mm
  fall_speed: beard1976 # * or lhermitte2002, drag
  scattering: mie # * or tmatrix for flattened drops, rayleigh

dsd: # N = N0 D^mu exp(-Lambda D); or Nw, Dm and mu; or marshall_palmer: a rain rate; or file: a disdrometer's
  N0: 8000 # * m-3 mm^(-1-mu)
  Lambda: { from: 2, to: 4, step: 0.5 } # * mm-1
  mu: 0 # *

output:
  standard_error: true # says whether the seeds were enough
`;

function init(path: string): void {
  refuseBucket(path);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, STARTER, { flag: 'wx' });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      `${path}: ${code === 'EEXIST' ? 'exists already' : `cannot be written (${message})`}. Give another name`,
    );
  }
  console.error(`Wrote ${path}. Edit it, check it with dropspec plan, and compute it with dropspec run.`);
}

export function register(program: Command): void {
  program
    .command('init')
    .description('Write a commented sweep file to start from')
    .argument('[file]', 'its name', 'sweep.yaml')
    .addHelpText('after', examples('dropspec init study.yaml'))
    .action(init);
}
