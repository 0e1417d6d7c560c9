import { asc, eq, sql } from 'drizzle-orm';
import type { Db } from '../../src/db/connection.js';
import { brands, keys, seasons, uses, words } from '../../src/db/schema/index.js';
import { recordUse } from '../../src/game/discoveries/record-use.js';
import { addCollected, withBrands } from '../../src/game/discoveries/totals.js';
import { ERASED } from '../support/books.js';

/** The totals that follow from the uses, without the ids that a replay changes. */
export async function totalsOf(db: Db) {
  const rows = async (query: string) => [...(await db.execute(sql.raw(query)))];
  return {
    words: await rows('select season_id, word, brands, finder_id, found_at from words order by 1, 2'),
    books: await rows(`
      select member_id, words.season_id, word, key, learned_at
      from known_words join words on words.id = word_id join keys on keys.id = key_id order by 1, 2, 3`),
    collections: await rows(`
      select member_id, collected.season_id, name, at, collected.one_in, collected.colour, collected.rarity
      from collected join brands on brands.id = brand_id order by 1, 2, 3`),
    tallies: await rows(
      'select * from tallies where brands <> 0 order by season_id, shelving, shelf, colour, rarity',
    ),
    standings: await rows(
      'select period, member_id, firsts, brands, words_known, words_first from standings order by 1, 2',
    ),
  };
}

/** Empties the history, plays its uses and then its purchases again, and erases the same word books. */
export async function replayUses(db: Db) {
  const entries = new Map((await db.select().from(words)).map(({ id, word }) => [id, word]));
  const played = await db
    .select({ use: uses, key: keys.key, brand: brands, season: seasons })
    .from(uses)
    .innerJoin(keys, eq(keys.id, uses.keyId))
    .innerJoin(brands, eq(brands.id, keys.brandId))
    .innerJoin(seasons, eq(seasons.id, uses.seasonId))
    .orderBy(asc(uses.usedAt), asc(uses.id));
  const sales = await db.execute(sql`
    select member_id, keys.season_id, key, bought_at::text from purchases join keys on keys.id = key_id`);
  await db.execute(
    sql`truncate uses, brands, keys, finds, collected, words, known_words, tallies, standings`,
  );
  await db.execute(sql`drop index seasons_running`);
  await db.update(seasons).set({ endedAt: null, keyCount: 0 });
  for (const { use, key, brand, season } of played) {
    const named = { ...brand, key, words: brand.wordIds.map((id) => entries.get(id)) };
    await recordUse({ db, guild: { id: season.guildId }, season, now: use.usedAt }, { ...use, named });
  }
  for (const { member_id, season_id, key, bought_at } of sales) {
    const bought = sql`
      select ${member_id}::bigint as member_id, season_id, brand_id, ${bought_at}::timestamptz as at
      from keys where season_id = ${season_id} and key = ${key}`;
    await db.execute(addCollected(withBrands(bought)));
  }
  await db.execute(sql.raw(`delete from known_words where member_id in ${ERASED}`));
  await db.execute(
    sql.raw(`update standings set words_known = 0, words_first = 0 where member_id in ${ERASED}`),
  );
}
