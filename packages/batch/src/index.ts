export * from './batch.ts';
export * from './cpu-quota.ts';
export * from './layout.ts';
export * from './pool.ts';
export * from './run.ts';
export { type ArrayTask, jobsOf, type Shard } from './shard.ts';
export { runOperationOnThread, type OperationRequest } from './operations.ts';
export * from './work.ts';
