export default {
  roots: ['packages', 'services', 'test'],
  testMatch: ['**/*.test.ts'],
  testEnvironment: './test/support/environment.js',
  testTimeout: 120_000,
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', experimental: { keepImportAttributes: true } } }],
  },
  moduleNameMapper: {
    '^@dropspec/(.*)$': ['<rootDir>/packages/$1/src/index.ts', '<rootDir>/services/$1/src/index.ts'],
  },
};
