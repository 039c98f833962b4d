export * from './atomic-file.ts';
export * from './block-store.ts';
export * from './executor.ts';
export * from './output.ts';
export * from './packed-sweep.ts';
export * from './pool.ts';
export * from './run-to-file.ts';
export * from './work-directory.ts';
