export * from './banded.ts';
export * from './drop-motion.ts';
export * from './inertial-response.ts';
export * from './partial-spectra.ts';
export * from './twin.ts';
