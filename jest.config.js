import { availableParallelism } from 'node:os';

export default {
  roots: ['packages', 'services', 'test'],
  testMatch: ['**/*.test.ts'],
  testEnvironment: './test/support/environment.js',
  setupFiles: ['./test/support/tune-v8.ts'],
  testSequencer: './test/support/sequencer.js',
  // Many tests start processes of their own, and many others wait.
  maxWorkers: Math.max(3, Math.floor(availableParallelism() / 2)),
  testTimeout: 300_000,
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', experimental: { keepImportAttributes: true } } }],
  },
  moduleNameMapper: {
    '^@dropspec/work/kinds$': '<rootDir>/packages/work/src/kinds.ts',
    '^@dropspec/(.*)$': ['<rootDir>/packages/$1/src/index.ts', '<rootDir>/services/$1/src/index.ts'],
  },
};
