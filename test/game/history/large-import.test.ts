import { expect, it, onTestFinished } from 'vitest';
import { sampleUserId, sampleUses } from '../../../bench/support/history.js';
import { LiveConfig } from '../../../src/config/live-config.js';
import { openDatabase } from '../../../src/db/database.js';
import { importHistory } from '../../../src/game/history/import.js';
import { openGame } from '../../../src/game/open-game.js';
import { faultsInBooks } from '../../support/books.js';
import { collectRemarks, sampleAccount, totalsOf } from '../../support/history.js';
import { stockHome } from '../../support/homes.js';
import { connectTo, createDatabase, silentLog } from '../../support/postgres.js';

const now = new Date('2026-06-01');

/** Half of the members are Minecraft accounts, and half are on Discord. */
const historyOf = (uses: number) =>
  [...sampleUses({ uses, keys: 500, members: 6, now })].map(({ member, ...use }) => ({
    ...use,
    place: 0,
    ...(member % 2 === 0 ? { account: sampleAccount(member) } : { userId: sampleUserId(member) }),
  }));

/** Imports a large history, after a small one of another server if `isShared`. */
async function importLarge({ isBotRunning, isShared }) {
  const [home, log, url] = [stockHome(), silentLog(), await createDatabase()];
  const { db, close } = await openDatabase({ home, log, url, pool: { max: 1 } });
  const sql = connectTo(url);
  onTestFinished(() => Promise.all([close(), sql.end()]));
  const game = openGame({ db, log, config: await LiveConfig.open(home), playground: true });
  const bringIn = (guildId, rows) => importHistory(game, { guildId, rows, remarks: collectRemarks() });
  if (isShared) await bringIn('2', historyOf(600));
  if (isBotRunning) {
    const bot = await openDatabase({ home, log, url });
    onTestFinished(bot.close);
    await bot.db.execute('select');
  }
  const untouched = async () => [
    await totalsOf(sql, '2'),
    await sql`
      select indexdef from pg_indexes where schemaname = 'public'
      union select conname || pg_get_constraintdef(oid) from pg_constraint order by 1`,
  ];
  const identity = async () => (await sql`select 'keys_key'::regclass::oid as id`)[0].id;
  const [before, formerIdentity] = [await untouched(), await identity()];

  await bringIn('1', historyOf(10_000));

  expect(await untouched()).toEqual(before);
  expect(await faultsInBooks(sql)).toEqual([]);
  return { isReindexed: (await identity()) !== formerIdentity, totals: await totalsOf(sql, '1') };
}

it.each([
  ['an empty database', false],
  ["a database with another server's history", true],
])(
  'a large import into %s builds indexes afresh unless a bot runs, and stores the same',
  async (_, isShared) => {
    const alone = await importLarge({ isBotRunning: false, isShared });
    const besideBot = await importLarge({ isBotRunning: true, isShared });

    expect([alone.isReindexed, besideBot.isReindexed]).toEqual([true, false]);
    expect(alone.totals).toEqual(besideBot.totals);
  },
);
