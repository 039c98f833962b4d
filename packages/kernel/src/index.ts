export * from './banded.ts';
export * from './drop-motion.ts';
export * from './field-velocities.ts';
export { type Gaussians, NARROWEST_GAUSSIAN } from './gaussian-matrix.ts';
export * from './inertial-response.ts';
export * from './partial-spectra.ts';
export * from './single-spectrum.ts';
export * from './reference.ts';
