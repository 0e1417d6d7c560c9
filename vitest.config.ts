import { defineConfig } from 'vitest/config';

const project = (name: string, include: string[], testTimeout = 60_000) => ({
  test: { name, include, testTimeout, hookTimeout: 120_000, globalSetup: ['test/support/global-setup.ts'] },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project('main', ['test/unit/**/*.test.ts', 'test/e2e/**/*.test.ts']),
      project('browser', ['test/browser/**/*.test.ts']),
      project('mariadb', ['test/mariadb/**/*.test.ts']),
      project('faults', ['test/faults/**/*.test.ts'], 1_800_000),
    ],
  },
});
