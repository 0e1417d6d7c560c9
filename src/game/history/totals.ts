import { type SQL, sql } from 'drizzle-orm';
import type { Scope } from '../game.js';
import { ALL_TIME } from '../periods.js';
import { idArray } from './sql.js';

// Members' totals for many uses at once. They must equal what `recordUse` reaches one use at a time.

/** Makes `finds` that do not exist yet. `uses` gives member_id, season_id, brand_id, key_id, material and used_at. */
export async function addFinds({ db }: Scope, uses: SQL): Promise<void> {
  await db.execute(findsFrom(uses));
}

/** The same where some may exist, which is slower. */
export async function mergeFinds({ db }: Scope, uses: SQL): Promise<void> {
  await db.execute(sql`
    ${findsFrom(uses)}
    on conflict (member_id, season_id, brand_id, key_id) do update set
      uses = finds.uses + excluded.uses,
      materials = array(select distinct unnest(finds.materials || excluded.materials)),
      first_used_at = least(finds.first_used_at, excluded.first_used_at)`);
}

/** Works out these members' standings afresh, from their finds. Play must be paused. */
export async function rebuildStandings({ db, guild }: Scope, memberIds: readonly number[]): Promise<void> {
  const theirs = sql`member_id = any(${idArray(memberIds)})`;
  await db.execute(sql`delete from standings where guild_id = ${guild.id} and ${theirs}`);
  // Arrays compare element by element, so the greatest `rarest` is the rarest brand, and of those the earliest.
  await db.execute(sql`
    with member_brands as (
      select member_id, season_id, brand_id, min(first_used_at) as new_at
      from finds where ${theirs} group by member_id, season_id, brand_id
    ), weeks as (
      select member_id, brands.season_id, date_trunc('week', new_at at time zone 'UTC') as monday,
        count(*) filter (where finder_id = member_id) as firsts, count(*) as brands,
        max(array[one_in, -date_part('epoch', new_at), -brand_id]) as rarest
      from member_brands join brands on brands.id = brand_id
      group by 1, 2, 3
    )
    insert into standings (guild_id, period, member_id, firsts, brands, rarest_brand_id, rarest_one_in)
    select ${guild.id},
      coalesce('week ' || to_char(monday, 'YYYY-MM-DD'), 'season ' || season_id, ${ALL_TIME}),
      member_id, sum(firsts), sum(brands), -(max(rarest))[3], (max(rarest))[1]
    from weeks group by member_id, grouping sets ((), (season_id), (monday))`);
}

function findsFrom(uses: SQL): SQL {
  return sql`
    insert into finds (member_id, season_id, brand_id, key_id, uses, materials, first_used_at)
    select member_id, season_id, brand_id, key_id, count(*), array_agg(distinct material collate "C"), min(used_at)
    from (${uses}) as added
    group by member_id, season_id, brand_id, key_id`;
}
