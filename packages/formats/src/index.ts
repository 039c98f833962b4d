export * from './rows.ts';
export { readDsdFile } from './dsd/read-dsd-file.ts';
export * from './netcdf/index.ts';
export * from './text/index.ts';
export { readWindFile } from './wind/read-wind-file.ts';
