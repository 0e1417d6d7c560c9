import { execFileSync } from 'node:child_process';
import { report } from './report.js';
import { inParallel, keyFor, withBot } from './support/bots.js';

const INTERACTIONS_A_ROUND = 5;
const STEP = 5000;
const TOTAL = 50_000;
/** Resident memory moves by this much with the timing of garbage collection alone. */
const FLAT = 1.15;

const residentMegabytes = (pid: number) =>
  Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;

const sizes = await withBot('wordbank', async ({ bot, member }) => {
  const measured: number[] = [];
  for (let done = 0; done < TOTAL; done += STEP) {
    await inParallel(STEP / INTERACTIONS_A_ROUND, 8, async (round) => {
      const index = done / INTERACTIONS_A_ROUND + round;
      const player = member(index);
      await player.autocomplete('brand', 'item', { item: 'sw' });
      await (await player.run('brand', { key: keyFor(index) })).press('Confirm');
      await player.run('collection');
      await player.run(['discoveries', 'leaderboard', 'daily', 'help'][index % 4]);
    });
    measured.push(residentMegabytes(bot.pid));
  }
  return measured;
});

const [early, late] = [sizes[0], sizes.at(-1)];
report({
  work: "Resident memory of the bot's process after 50,000 interactions",
  measured: `${Math.round(late)} MB (every 5,000: ${sizes.map(Math.round).join(' ')})`,
  baseline: `${Math.round(early)} MB after 5,000`,
  target: 'flat (within 15%), and under 250 MB',
  met: late <= early * FLAT && late < 250,
});
