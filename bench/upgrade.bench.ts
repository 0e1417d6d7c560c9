import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type postgres from 'postgres';
import { wrap } from '../src/db/connection.js';
import { openDatabase } from '../src/db/database.js';
import { migrateTo } from '../src/db/migrate.js';
import { SchemaHistory } from '../src/db/schema-history.js';
import { createLog } from '../src/util/log.js';
import { formatNumber } from '../src/util/plural.js';
import { defaultHome } from '../test/support/homes.js';
import { connectTo, createDatabase, startTestServer } from '../test/support/postgres.js';
import { milliseconds, report } from './report.js';
import { fillHistory } from './support/history.js';

const USES = Number(process.env.BENCH_ROWS ?? 1_000_000);
const KEYS = Number(process.env.BENCH_KEYS ?? USES * 0.3);
const [MAX_SECONDS, MAX_SILENT_SECONDS] = [60, 10];
/** Parents first. */
const TABLES = 'guilds rulebooks seasons members uses brands keys finds words tallies standings'.split(' ');
/** What the upgrade works out, which must come out as the import left it. */
const REBUILT = {
  brands: 'id, search',
  words: '*',
  known_words: '*',
  collected: '*',
  tallies: 'season_id, shelving, shelf, colour, rarity, brands',
  standings: '*',
};

const seconds = (time: number) => `${(time / 1000).toFixed(1)} s`;

/** The shipped game with an accent in every fifth word, which gives two names in five something to refold. */
function accentedHome() {
  const home = defaultHome();
  for (const file of readdirSync(join(home, 'words')).map((name) => join(home, 'words', name))) {
    const words = readFileSync(file, 'utf8').trim().split('\n');
    writeFileSync(file, words.map((word, index) => (index % 5 === 0 ? `${word}é` : word)).join('\n'));
  }
  return home;
}

async function columnsOf(sql: postgres.Sql, table: string) {
  const columns = await sql`
    select attname from pg_attribute where attrelid = ${table}::regclass and attnum > 0 and not attisdropped`;
  return columns.map(({ attname }) => `"${attname}"`);
}

/** Moves today's tables to the schema `imported`, and copies them into those of 1.0.0. Gives the copy's time. */
async function downgrade(sql: postgres.Sql) {
  await sql`alter schema public rename to imported; create schema public; drop schema wordbank_meta cascade`.simple();
  await wrap(sql).transaction((tx) => migrateTo(tx, new SchemaHistory().folder, 1));
  await sql`create view imported.old_tallies as select *, shelf as length from imported.tallies where shelving = 'odds'`;
  const unfolded: Record<string, string> = { brands: 'lower(substr(name, 3))', words: 'lower(word)' };
  return milliseconds(async () => {
    for (const table of TABLES) {
      const columns = await columnsOf(sql, table);
      const values = columns.map((column) => (column === '"search"' ? unfolded[table] : column));
      const source = table === 'tallies' ? 'old_tallies' : table;
      await sql.unsafe(`insert into ${table} (${columns}) select ${values} from imported.${source}`);
    }
  });
}

async function requireSame(sql: postgres.Sql, table: string, chosen: string) {
  const columns = chosen === '*' ? await columnsOf(sql, table) : chosen;
  const digest = (schema: string) =>
    `(select (count(*), sum(hashtext((${columns})::text))) from ${schema}.${table})`;
  const same = await sql.unsafe(`select where ${digest('public')} = ${digest('imported')}`);
  if (same.count === 0) throw new Error(`The upgrade and the import differ in ${table}`);
}

const server = await startTestServer();
try {
  const [home, url] = [accentedHome(), await createDatabase()];
  await fillHistory({
    home,
    databaseUrl: url,
    guildId: '1'.repeat(18),
    uses: USES,
    keys: KEYS,
    members: 2000,
  });
  const sql = connectTo(url);
  const copyMs = await downgrade(sql);
  // Play makes an item for each use, and the upgrade indexes them.
  await sql`
    insert into items (guild_id, owner_id, maker_id, material, label, stack, brand_id, created_at)
    select ${'1'.repeat(18)}, member_id, member_id, material, key, '{}', brand_id, used_at
    from uses join keys on keys.id = key_id`;
  await sql.unsafe(`vacuum analyze items, ${TABLES}`);

  const moments = [performance.now()];
  const log = createLog({ write: () => moments.push(performance.now()) });
  const upgradeMs = await milliseconds(async () => (await openDatabase({ home, url, log })).close());
  const silentMs = Math.max(
    ...moments.map((moment, index) => (moments[index + 1] ?? performance.now()) - moment),
  );
  for (const [table, columns] of Object.entries(REBUILT)) await requireSame(sql, table, columns);
  await sql.end();

  report({
    work: `upgrade 1.0.0's database of ${formatNumber(USES)} uses of ${formatNumber(KEYS)} keys`,
    measured: `${seconds(upgradeMs)}, ${(upgradeMs / copyMs).toFixed(1)}×, with ${moments.length - 1} lines of progress at most ${seconds(silentMs)} apart`,
    baseline: `${seconds(copyMs)} to copy the same history into 1.0.0's tables`,
    target: `under ${MAX_SECONDS} s, and never silent for ${MAX_SILENT_SECONDS} s`,
    met: upgradeMs < MAX_SECONDS * 1000 && silentMs < MAX_SILENT_SECONDS * 1000,
  });
} finally {
  await server.stop();
}
