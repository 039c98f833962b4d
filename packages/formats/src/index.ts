export * from './rows.ts';
export { dsdMoments } from './dsd/moments.ts';
export { readDsdFile } from './dsd/read-dsd-file.ts';
export * from './netcdf/index.ts';
export * from './text/index.ts';
export { readWindFile } from './wind/read-wind-file.ts';
export * from './observations/observations.ts';
export { readObservations } from './observations/read-observations.ts';
