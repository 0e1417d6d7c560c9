import { defineConfig } from 'vitest/config';

/** These need a browser, MariaDB or a long time, so each has a command of its own. */
const apart = { browser: 60_000, mariadb: 60_000, faults: 1_800_000 };

const project = (name: string, folder: string, testTimeout: number, exclude: string[] = []) => ({
  test: {
    name,
    include: [`${folder}/**/*.test.ts`],
    exclude,
    // Loading the bot afresh for each file would take a quarter of the run.
    isolate: false,
    testTimeout,
    hookTimeout: 120_000,
    globalSetup: ['test/support/global-setup.ts'],
  },
});

export default defineConfig({
  test: {
    // Tests spend much of their time waiting for a schedule or a process, so two cores can carry four.
    maxWorkers: 4,
    projects: [
      project(
        'main',
        'test',
        60_000,
        Object.keys(apart).map((name) => `test/${name}/**`),
      ),
      ...Object.entries(apart).map(([name, timeout]) => project(name, `test/${name}`, timeout)),
    ],
  },
});
