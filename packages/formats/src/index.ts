export * from './rows.ts';
export { dsdMoments } from './dsd/moments.ts';
export { readDsdFile } from './dsd/read-dsd-file.ts';
export * from './netcdf/index.ts';
export * from './text/index.ts';
export { readWindFile } from './wind/read-wind-file.ts';
