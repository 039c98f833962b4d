export * from './input-error.ts';
export * from './inputs.ts';
