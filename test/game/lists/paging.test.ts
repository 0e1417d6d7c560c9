import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fillHistory, sampleUserId } from '../../../bench/support/history.js';
import { LiveConfig } from '../../../src/config/live-config.js';
import { openDatabase } from '../../../src/db/database.js';
import { openScope } from '../../../src/game/guilds.js';
import { listDiscoveries } from '../../../src/game/lists/discoveries.js';
import { listFoundBrands } from '../../../src/game/lists/found-brands.js';
import { listKeys } from '../../../src/game/lists/lookups.js';
import { openGame } from '../../../src/game/open-game.js';
import { defaultHome } from '../../support/homes.js';
import { connectTo, createDatabase, silentLog } from '../../support/postgres.js';

// Each list is read page by page, and must equal a plain query of the whole.

let [database, sql, scope] = [];
beforeAll(async () => {
  const [home, log, url] = [defaultHome(), silentLog(), await createDatabase()];
  const history = { home, databaseUrl: url, guildId: '1', members: 3 };
  await fillHistory({ ...history, uses: 400, keys: 300, now: new Date('2026-06-01') });
  // Earlier uses of a third of those keys move their brands to other weeks.
  await fillHistory({ ...history, uses: 100, keys: 100, now: new Date('2025-09-01') });
  sql = connectTo(url);
  await sql`update brands set hidden = true where id % 7 = 0 or search like 'b%'`;
  database = await openDatabase({ home, log, url });
  scope = await openScope(openGame({ db: database.db, log, config: await LiveConfig.open(home) }), '1');
});
afterAll(() => Promise.all([database.close(), sql.end()]));

async function expectPagesOf(read, column: string, query: string) {
  const expected = (await sql.unsafe(query)).map((row) => row[column]);
  const { pages, total } = await read(1);
  const rows = [];
  for (let page = 1; page <= pages; page++) rows.push((await read(page)).rows);
  expect(rows.flat().map((row) => row[column])).toEqual(expected);
  expect(total).toBe(expected.length);
  expect(await read(2 ** 31)).toMatchObject({ page: pages, rows: rows.at(-1) });
  expect(pages).toBeGreaterThan(1);
}

const orders = { newest: 'found_at desc, id desc', oldest: 'found_at, id', name: 'search, name' };

describe.each(Object.entries(orders))('discoveries by %s', (sort, order) => {
  it.each([
    [{}, 'true'],
    [{ colour: 7 }, 'colour = 7'],
    [{ rarity: 'common' }, "rarity = 'common'"],
    [{ word: 'of' }, "search like '% of %'"],
  ])('with %o', (filters, condition) =>
    expectPagesOf(
      (page) => listDiscoveries(scope, scope.season, { ...filters, sort }, page),
      'name',
      `select name from brands where not hidden and ${condition} order by ${order}`,
    ),
  );
});

it("a member's brands with a word", () =>
  expectPagesOf(
    (page) =>
      listFoundBrands(
        scope,
        scope.season,
        { memberId: 1, showsSecrets: false },
        { word: 'of', sort: 'oldest' },
        page,
      ),
    'name',
    `select name from collected join brands on id = brand_id
     where member_id = 1 and not hidden and search like '% of %' order by at, id`,
  ));

it('keys by name', () =>
  expectPagesOf(
    (page) => listKeys(scope, scope.season, { name: 'er' }, page),
    'key',
    "select key from keys join brands on brands.id = brand_id where search like '%er%' order by position",
  ));

it("a member's keys by name", () =>
  expectPagesOf(
    (page) => listKeys(scope, scope.season, { name: 'er', userId: sampleUserId(0) }, page),
    'key',
    `select key from finds join keys on keys.id = key_id join brands on brands.id = keys.brand_id
     where member_id = 1 and search like '%er%' order by brands.id, keys.id`,
  ));
