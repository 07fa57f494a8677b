export default {
  testEnvironment: 'node',
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        useESM: true,
        tsconfig: {
          target: 'ES2023',
          module: 'ESNext',
          isolatedModules: true,
          esModuleInterop: true,
          rewriteRelativeImportExtensions: false,
        },
      },
    ],
  },
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/setup.ts'],
  testTimeout: 300_000,
  // Runs of the Action mostly wait, since writes to GitHub are a second apart.
  maxConcurrency: 8,
};
