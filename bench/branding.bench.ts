import { LiveConfig } from '../src/config/live-config.js';
import { openDatabase } from '../src/db/database.js';
import { confirmBrand, offerBrand } from '../src/game/branding.js';
import { openScope } from '../src/game/guilds.js';
import { openGame } from '../src/game/open-game.js';
import { plainItem } from '../src/item/item.js';
import { PLAYGROUND_GUILD_ID } from '../src/playground/ids.js';
import { silentLog } from '../test/support/postgres.js';
import { milliseconds, report } from './report.js';
import { benchHome, inParallel, keyFor, withBot } from './support/bots.js';

const WARM_UP = 1000;
const MEASURED = 3000;
const WIDTH = 32;

/** Prompts are made beforehand, and only confirming them is timed. All are on one server, the worst case. */
async function confirmedPerSecond<Prompt>(
  ask: (index: number) => Promise<Prompt>,
  confirm: (prompt: Prompt) => Promise<unknown>,
) {
  await inParallel(WARM_UP, WIDTH, async (index) => confirm(await ask(index)));
  const prompts = await inParallel(MEASURED, WIDTH, (index) => ask(WARM_UP + index));
  return (
    (MEASURED * 1000) /
    (await milliseconds(() => inParallel(MEASURED, WIDTH, (index) => confirm(prompts[index]))))
  );
}

async function transactionAlone() {
  const [home, log] = [benchHome(), silentLog()];
  const database = await openDatabase({ home, log });
  try {
    const game = await openGame(home, { db: database.db, config: await LiveConfig.open(home), log });
    const scope = await openScope(game, PLAYGROUND_GUILD_ID);
    const item = plainItem('diamond_sword');
    const ask = async (index: number) => {
      const player = {
        ...scope,
        guild: { ...scope.guild, marks: [scope.settings.makersMark] },
        userId: String(index % 2000),
      };
      return { player, offer: await offerBrand(player, keyFor(index), { item }) };
    };
    return await confirmedPerSecond(ask, ({ player, offer }) => confirmBrand(player, offer.id));
  } finally {
    await database.close();
  }
}

const alone = await transactionAlone();
const whole = await withBot('wordbank', ({ member }) =>
  confirmedPerSecond(
    (index) => member(index).run('brand', { key: keyFor(index) }),
    async (prompt) => {
      const reveal = await prompt.press('Confirm');
      if (reveal.files.length === 0) throw new Error(`No picture came with: ${reveal.text}`);
    },
  ),
);

report({
  work: 'Confirmed brands a second, through Discord and with pictures',
  measured: `${Math.round(whole)}, ${Math.round((100 * whole) / alone)}%`,
  baseline: `${Math.round(alone)} for the same transaction alone`,
  target: 'at least half, and at least 100',
  met: whole >= alone / 2 && whole >= 100,
});
