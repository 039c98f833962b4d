export * from './envelope.ts';
export * from './errors.ts';
export * from './sealed-data.ts';
export * from './wording.ts';
export * from './mapping.ts';
export * from './units.ts';
