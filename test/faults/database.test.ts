import { expect, it } from 'vitest';
import { processesOf, signalAll } from './own-server.js';
import { patiently, prepareScenario } from './scenario.js';

async function begin(database: 'embedded' | 'outside') {
  const scenario = await prepareScenario({ database });
  await scenario.spawn().ready;
  await scenario.open();
  await scenario.playOn();
  return scenario;
}

const toldToTryAgain = ({ crowd }) =>
  expect
    .poll(() => crowd.setbacks.filter(({ text }) => /try again/i.test(text)).length, patiently)
    .toBeGreaterThan(5);

it('tells members to try again while the database is down, and recovers', async () => {
  const scenario = await begin('outside');
  await scenario.outside.stop();
  await toldToTryAgain(scenario);
  await scenario.outside.start();
  await scenario.playOn();
  await scenario.expectBooksToBalance();
  expect(scenario.discord.breaches).toEqual([]);
});

it('tells members to try again while the database is stalled, and recovers', async () => {
  const scenario = await begin('outside');
  const frozen = processesOf(scenario.databaseFolder);
  signalAll(frozen, 'SIGSTOP');
  try {
    await toldToTryAgain(scenario);
    await expect.poll(() => scenario.crowd.setbacks.length, patiently).toBeGreaterThan(100);
  } finally {
    signalAll(frozen, 'SIGCONT');
  }
  await scenario.playOn();
  await scenario.expectBooksToBalance();
  expect(scenario.discord.breaches).toEqual([]);
  const waits = scenario.crowd.setbacks.map(({ milliseconds }) => milliseconds);
  console.log(
    `stalled: ${waits.length} told to try again, after at most ${Math.round(Math.max(...waits))} ms`,
  );
});

it.each([
  ['its main process', (pids) => pids.slice(0, 1)],
  ['all its processes', (pids) => pids],
])('restarts the embedded database after a kill -9 of %s', async (_, choose) => {
  const scenario = await begin('embedded');
  signalAll(choose(processesOf(scenario.databaseFolder)), 'SIGKILL');
  await scenario.playOn(30);
  await scenario.expectBooksToBalance();
});
