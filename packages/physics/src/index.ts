// SI units throughout, and velocities positive downward, except where a comment says otherwise.
export * from './air.ts';
export * from './beam.ts';
export * from './beam-turbulence.ts';
export * from './constants.ts';
export * from './dissipation/index.ts';
export * from './drag.ts';
export * from './fall-speed/index.ts';
export * from './maths.ts';
export * from './random.ts';
export * from './scattering/index.ts';
export * from './von-karman.ts';
export * from './gaussian.ts';
export * from './moments.ts';
export * from './size-distribution.ts';
export * from './time-scale.ts';
export * from './trajectory.ts';
