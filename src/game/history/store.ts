import { type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../db/connection.js';
import {
  addBrands,
  addCollected,
  addFinds,
  addKnownWords,
  addTallies,
  addWords,
  insertCollected,
  insertFinds,
  insertKnownWords,
  withBrands,
} from '../discoveries/totals.js';
import type { Scope } from '../game.js';
import { newBrands } from './plan.js';
import { createScratch } from './sql.js';
import { rebuildStandings } from './standings.js';

export interface Storing extends Scope {
  /** Runs the one big INSERT that each table of the history gets. */
  insert(db: Db, table: string, statement: SQL): Promise<unknown>;
}

/** The bulk of an import. No branding can touch these rows, so play goes on meanwhile. */
export async function storeUses({ db, insert }: Storing): Promise<void> {
  const addUses = sql`
    insert into uses (id, season_id, key_id, member_id, material, account, plugin_id, used_at)
    select use_id, season_id, key_id, member_id, material, account, plugin_id, used_at from planned`;
  await insert(db, 'uses', addUses);
  await insert(db, 'finds', insertFinds(sql`select * from planned where is_new_key`));
}

/** The totals that brandings write too. Play must be paused. */
export async function storeSharedTotals(scope: Storing): Promise<void> {
  await storeBrands(scope);
  await storeKeys(scope);
  await scope.db.execute(addFinds(sql`select * from planned where not is_new_key`));
  await storeKnowledge(scope);
  await rebuildStandings(scope, await correctFirstFinds(scope));
}

/** Gives brands to those who turn out to have found them earlier. Gives the members whose standings may change. */
async function correctFirstFinds({ db }: Scope): Promise<number[]> {
  const tallied = sql`season_id, search, colour, length, rarity, found_at`;
  const moved = sql`select ${tallied}, -1 as change from overtaken union all select ${tallied}, 1 from corrected`;
  const changed = await db.execute<{ id: string }>(sql`
    with overtaken as (
      select brands.*, member_id as earlier_id, used_at as earlier_at
      from planned join brands on brands.id = brand_id
      where opens_brand and not is_new_brand and used_at < found_at
    ), corrected as (
      update brands set finder_id = earlier_id, found_at = earlier_at
      from overtaken where brands.id = overtaken.id returning brands.*
    ), reshelved as (
      ${addTallies(moved, sql`change`)}
    )
    select finder_id as id from overtaken union select member_id from owners`);
  return changed.map(({ id }) => Number(id));
}

/** Minecraft accounts that know nothing yet, as in a first import, get the quicker statements. */
async function storeKnowledge({ db, season, insert }: Storing): Promise<void> {
  // A member of Discord can buy a key even while play is paused.
  await createScratch(
    db,
    'players',
    sql`
      select id from members
      where id in (select member_id from owners)
        and (user_id is not null or id in (select member_id from collected where season_id = ${season.id}))`,
  );
  const usesOf = (among: SQL): SQL =>
    withBrands(sql`
      select member_id, season_id, brand_id, key_id, used_at, used_at as at
      from planned where member_id ${among} (table players)`);
  await insert(db, 'collected', insertCollected(usesOf(sql`not in`)));
  await insert(db, 'known_words', insertKnownWords(usesOf(sql`not in`)));
  await db.execute(addCollected(usesOf(sql`in`)));
  await db.execute(addKnownWords(usesOf(sql`in`)));
}

async function storeBrands({ db, guild, season, insert }: Storing): Promise<void> {
  // Planned ids ascend with time, so a word's first brand has the least.
  await db.execute(
    addWords(sql`
      select ${season.id}::bigint as season_id, word, staged_words.search, brands, finder_id, found_at
      from (
        select word_no, count(*) as brands, min(id) as id
        from (select id, unnest(word_nos) as word_no from (${newBrands}) as added) as used group by 1
      ) as counted join staged_words using (word_no) join (${newBrands}) as added using (id)`),
  );
  await insert(
    db,
    'brands',
    addBrands(
      guild.id,
      sql`
        with word_table as materialized (
          select array_agg(coalesce(id, 0) order by word_no) as ids
          from staged_words left join words on season_id = ${season.id} and words.word = staged_words.word
        )
        select *,
          array_remove(array(select (select ids from word_table)[word_no] from unnest(word_nos) as word_no), 0) as word_ids
        from (${newBrands}) as added`,
    ),
  );
  await db.execute(addTallies(newBrands));
}

async function storeKeys({ db, season, insert }: Storing): Promise<void> {
  await db.execute(sql`
    update keys set uses = uses + key_uses, last_used_at = greatest(keys.last_used_at, planned.last_used_at)
    from planned where opens_key and not is_new_key and keys.id = key_id`);
  const addKeys = sql`
    insert into keys (id, season_id, position, key, brand_id, uses, last_used_at)
    select key_id, season_id, (select key_count from seasons where id = ${season.id}) + row_number() over (order by key_id),
      key, brand_id, key_uses, last_used_at
    from planned where opens_key and is_new_key`;
  await insert(db, 'keys', addKeys);
  await db.execute(sql`
    update seasons set key_count = (select max(position) from keys where season_id = ${season.id}) where id = ${season.id}`);
}
