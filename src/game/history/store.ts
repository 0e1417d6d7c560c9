import { type SQL, sql } from 'drizzle-orm';
import type { Scope } from '../game.js';
import { addFinds, mergeFinds, rebuildStandings } from './totals.js';

/** The bulk of an import. No branding can touch these rows, so play goes on meanwhile. */
export async function storeUses(scope: Scope): Promise<void> {
  await scope.db.execute(sql`
    insert into uses (season_id, key_id, member_id, material, account, plugin_id, used_at)
    select season_id, key_id, member_id, material, account, plugin_id, used_at
    from (${plannedUses(scope)}) as planned order by nth`);
  await addFinds(scope, sql`${plannedUses(scope)} where is_new`);
}

/** The totals that brandings write too. Play must be paused. */
export async function storeSharedTotals(scope: Scope): Promise<void> {
  await storeBrands(scope);
  await storeKeys(scope);
  await mergeFinds(scope, sql`${plannedUses(scope)} where not is_new`);
  const changed = await scope.db.execute<{ id: string }>(sql`
    with overtaken as (
      select planned.*, brands.finder_id as former_id from planned_brands as planned join brands using (id)
      where not is_new and planned.found_at < brands.found_at
    ), corrected as (
      update brands set finder_id = overtaken.finder_id, found_at = overtaken.found_at
      from overtaken where brands.id = overtaken.id
    )
    select former_id as id from overtaken union select member_id from owners`);
  await rebuildStandings(
    scope,
    changed.map(({ id }) => Number(id)),
  );
}

function plannedUses({ season }: Scope): SQL {
  return sql`
    select fresh.*, ${season.id}::bigint as season_id, id as key_id, brand_id
    from fresh join planned_keys using (key, name)`;
}

async function storeBrands({ db, season }: Scope): Promise<void> {
  const newBrands = sql`(select * from planned_brands join staged_brands using (name) where is_new) as new_brands`;
  await db.execute(sql`
    insert into words (season_id, word, search, brands)
    select ${season.id}, word, search, brands
    from (
      select word_no, count(*) as brands from (select unnest(word_nos) as word_no from ${newBrands}) as used group by 1
    ) as counted join staged_words using (word_no)
    where search <> ''
    on conflict (season_id, word) do update set brands = words.brands + excluded.brands`);
  await db.execute(sql`
    with word_table as materialized (
      select array_agg(coalesce(id, 0) order by word_no) as ids
      from staged_words left join words on season_id = ${season.id} and words.word = staged_words.word
    )
    insert into brands (id, season_id, name, search, colour, length, word_ids, rarity, one_in, finder_id, found_at)
    select id, ${season.id}, name, search, colour, length,
      array_remove(array(select (select ids from word_table)[word_no] from unnest(word_nos) as word_no), 0),
      rarity, one_in, finder_id, found_at
    from ${newBrands} order by id`);
  await db.execute(sql`
    insert into tallies (season_id, colour, length, rarity, brands)
    select ${season.id}, colour, length, rarity, count(*) from ${newBrands} group by colour, length, rarity
    on conflict (season_id, colour, length, rarity) do update set brands = tallies.brands + excluded.brands`);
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
