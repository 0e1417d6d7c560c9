import { sql } from 'drizzle-orm';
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
import { createScratch } from './sql.js';
import { rebuildStandings } from './standings.js';

/** The bulk of an import. No branding can touch these rows, so play goes on meanwhile. */
export async function storeUses({ db, season }: Scope): Promise<void> {
  await createScratch(
    db,
    'planned_uses',
    sql`
      select nth, ${season.id}::bigint as season_id, id as key_id, brand_id, is_new,
        member_id, material, account, plugin_id, used_at
      from fresh join (select id, key, name, brand_id, is_new from planned_keys) as planned using (key, name)`,
  );
  await db.execute(sql`
    insert into uses (season_id, key_id, member_id, material, account, plugin_id, used_at)
    select season_id, key_id, member_id, material, account, plugin_id, used_at from planned_uses order by nth`);
  await db.execute(insertFinds(sql`select * from planned_uses where is_new`));
}

/** The totals that brandings write too. Play must be paused. */
export async function storeSharedTotals(scope: Scope): Promise<void> {
  await storeBrands(scope);
  await storeKeys(scope);
  await scope.db.execute(addFinds(sql`select * from planned_uses where not is_new`));
  await storeKnowledge(scope);
  const tallied = sql`season_id, search, colour, length, rarity, found_at`;
  const moved = sql`select ${tallied}, -1 as change from overtaken union all select ${tallied}, 1 from corrected`;
  const changed = await scope.db.execute<{ id: string }>(sql`
    with overtaken as (
      select brands.*, planned.finder_id as earlier_id, planned.found_at as earlier_at
      from planned_brands as planned join brands using (id)
      where not is_new and planned.found_at < brands.found_at
    ), corrected as (
      update brands set finder_id = earlier_id, found_at = earlier_at
      from overtaken where brands.id = overtaken.id returning brands.*
    ), reshelved as (
      ${addTallies(moved, sql`change`)}
    )
    select finder_id as id from overtaken union select member_id from owners`);
  await rebuildStandings(
    scope,
    changed.map(({ id }) => Number(id)),
  );
}

/** Minecraft accounts that know nothing yet, as in a first import, get the quicker statements. */
async function storeKnowledge({ db, season }: Scope): Promise<void> {
  // A member of Discord can buy a key even while play is paused.
  await createScratch(
    db,
    'players',
    sql`
      select id from members
      where id in (select member_id from owners)
        and (user_id is not null or id in (select member_id from collected where season_id = ${season.id}))`,
  );
  for (const [among, collect, learn] of [
    [sql`in`, addCollected, addKnownWords],
    [sql`not in`, insertCollected, insertKnownWords],
  ] as const) {
    const theirs = withBrands(
      sql`select *, used_at as at from planned_uses where member_id ${among} (table players)`,
    );
    await db.execute(collect(theirs));
    await db.execute(learn(theirs));
  }
}

async function storeBrands({ db, guild, season }: Scope): Promise<void> {
  const newBrands = sql`
    select *, ${season.id}::bigint as season_id from planned_brands where is_new`;
  // Planned ids ascend with time, so a word's first brand has the least.
  await db.execute(
    addWords(sql`
      select ${season.id}::bigint as season_id, word, staged_words.search, brands, finder_id, found_at
      from (
        select word_no, count(*) as brands, min(id) as id
        from (select id, unnest(word_nos) as word_no from (${newBrands}) as added) as used group by 1
      ) as counted join staged_words using (word_no) join planned_brands using (id)`),
  );
  await db.execute(
    addBrands(
      guild.id,
      sql`
        with word_table as materialized (
          select array_agg(coalesce(id, 0) order by word_no) as ids
          from staged_words left join words on season_id = ${season.id} and words.word = staged_words.word
        )
        select *,
          array_remove(array(select (select ids from word_table)[word_no] from unnest(word_nos) as word_no), 0) as word_ids
        from (${newBrands}) as added order by id`,
    ),
  );
  await db.execute(addTallies(newBrands));
}

async function storeKeys({ db, season }: Scope): Promise<void> {
  await db.execute(sql`
    update keys set uses = keys.uses + planned.uses, last_used_at = greatest(keys.last_used_at, planned.last_used_at)
    from planned_keys as planned where not is_new and keys.id = planned.id`);
  await db.execute(sql`
    insert into keys (id, season_id, position, key, brand_id, uses, last_used_at)
    select id, ${season.id}, (select key_count from seasons where id = ${season.id}) + row_number() over (order by id),
      key, brand_id, uses, last_used_at
    from planned_keys where is_new`);
  await db.execute(sql`
    update seasons set key_count = key_count + (select count(*) from planned_keys where is_new)
    where id = ${season.id}`);
}
