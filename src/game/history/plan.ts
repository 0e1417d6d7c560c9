import { type SQL, sql } from 'drizzle-orm';
import { only } from '../../db/connection.js';
import type { Scope } from '../game.js';
import { ownerName } from './owners.js';
import { countOf, createScratch } from './sql.js';
import type { Staged } from './stage.js';

/** The earliest use of each brand that is new to the season, with all that `brands` needs but the words' ids. */
export const newBrands = sql`
  select brand_id as id, season_id, name, search, colour, length, word_nos, rarity, one_in,
    member_id as finder_id, used_at as found_at
  from planned where opens_brand and is_new_brand`;

/**
 * Makes the scratch table `planned`: the staged uses with their members and ids, from the earliest.
 * It stores nothing. A brand or key takes its id from its first use's place, so no row has to be looked up again.
 */
export async function planUses(
  { db, season }: Scope,
  { rows, idsAscend, datesAscend }: Staged,
): Promise<{ keys: number; brands: number }> {
  // Most histories come in order, which spares a sort.
  const nth =
    idsAscend && datesAscend
      ? sql`row_no`
      : sql`row_number() over (order by used_at, plugin_id, row_no)::int`;
  const idAt = (table: string, place: SQL): SQL => sql`
    (array(
      select nextval((select pg_get_serial_sequence(${table}, 'id')::regclass))
      from (select generate_series(1, ${rows}::int)) as places
    ))[${place}]`;
  await createScratch(
    db,
    'planned',
    sql`
      with numbered as (
        select ${nth} as nth, staged.*, member_id
        from staged join (select owner, member_id from owners) as owners on owner = ${ownerName}
      ), grouped as (
        select *, min(nth) over (partition by name) as brand_nth, min(nth) over of_key as key_nth,
          count(*) over of_key as key_uses, max(used_at) over of_key as last_used_at
        from numbered window of_key as (partition by name, key)
      )
      select ${idAt('uses', sql`nth`)} as use_id, ${season.id}::bigint as season_id, member_id, plugin_id, used_at,
        coalesce(brands.id, ${idAt('brands', sql`brand_nth`)}) as brand_id,
        coalesce(keys.id, ${idAt('keys', sql`key_nth`)}) as key_id,
        key_uses, grouped.last_used_at, grouped.one_in, account, grouped.colour, grouped.length,
        nth = brand_nth as opens_brand, brands.id is null as is_new_brand,
        nth = key_nth as opens_key, keys.id is null as is_new_key,
        material, grouped.key, grouped.name, grouped.search, grouped.rarity, word_nos
      from grouped
      left join brands on brands.season_id = ${season.id} and brands.name = grouped.name
      left join keys on keys.season_id = ${season.id} and keys.key = grouped.key and brand_id = brands.id
      order by nth`,
  );
  return only(
    await db.execute<{ keys: number; brands: number }>(sql`
      select count(*) filter (where is_new_key)::int as keys, count(*) filter (where opens_brand and is_new_brand)::int as brands
      from planned where opens_key`),
  );
}

/** Whether play has since found a brand or key that the plan takes for new. */
export async function isPlanStale({ db, season }: Scope): Promise<boolean> {
  const overtaken = sql`(
    select from planned join brands using (name) where is_new_brand and brands.season_id = ${season.id}
    union all
    select from planned join keys using (key, brand_id) where is_new_key and keys.season_id = ${season.id}
  ) as overtaken`;
  return (await countOf(db, overtaken)) > 0;
}
