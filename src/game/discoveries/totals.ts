import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { ALL_TIME } from '../periods.js';
import { shelfOf } from './shelves.js';

// How uses add up. Playing feeds these statements one use, and an import a million, so the two cannot drift.
// Each takes a query, and names the columns that it must give.

const A_MONDAY = sql`timestamptz '2001-01-01 00:00Z'`;

/** season_id, word, search, brands, finder_id, found_at */
export function addWords(rows: SQL): SQL {
  return sql`
    insert into words (season_id, word, search, brands, finder_id, found_at)
    select season_id, word, search, brands, finder_id, found_at from (${rows}) as added where search <> ''
    on conflict (season_id, word) do update set brands = words.brands + excluded.brands`;
}

/** Every column of `brands` but `hidden`: a hidden name stays hidden in another colour or season. */
export function addBrands(guildId: SQLWrapper | string, rows: SQL): SQL {
  const columns = sql`id, season_id, name, search, colour, length, word_ids, rarity, one_in, finder_id, found_at`;
  return sql`
    insert into brands (${columns}, hidden)
    select ${columns}, search in (
      select search from brands
      where hidden and season_id = any (array(select id from seasons where guild_id = ${guildId}))
    )
    from (${rows}) as added`;
}

/** season_id, search, colour, length, rarity and found_at, of brands. `change` is 1 for each, or -1 to take it off. */
export function addTallies(rows: SQL, change = sql`1`): SQL {
  const shelvings = sql.raw(`'{${Object.keys(shelfOf).join()}}'::text[]`);
  const shelves = sql`array[${sql.join(Object.values(shelfOf), sql`, `)}]`;
  return sql`
    insert into tallies (season_id, shelving, shelf, colour, rarity, brands)
    select season_id, shelving, shelf, colour, rarity, sum(${change})
    from (select *, unnest(${shelvings}) as shelving, unnest(${shelves}) as shelf from (${rows}) as added) as shelved
    group by 1, 2, 3, 4, 5
    on conflict (season_id, shelving, shelf, colour, rarity) do update set brands = tallies.brands + excluded.brands`;
}

/** member_id, season_id, brand_id, key_id, material, used_at. For finds that cannot exist yet. */
export function insertFinds(uses: SQL): SQL {
  return sql`
    insert into finds (member_id, season_id, brand_id, key_id, uses, materials, first_used_at)
    select member_id, season_id, brand_id, key_id, count(*), array_agg(distinct material collate "C"), min(used_at)
    from (${uses}) as added
    group by member_id, season_id, brand_id, key_id`;
}

/** The same where some may exist, which is slower. */
export function addFinds(uses: SQL): SQL {
  return sql`
    ${insertFinds(uses)}
    on conflict (member_id, season_id, brand_id, key_id) do update set
      uses = finds.uses + excluded.uses,
      materials = array(select distinct unnest(finds.materials || excluded.materials)),
      first_used_at = least(finds.first_used_at, excluded.first_used_at)`;
}

/** member_id, brand_id, at, and the brand's season_id, one_in, colour and rarity. For brands new to the member. */
export function insertCollected(gains: SQL): SQL {
  const columns = sql`member_id, season_id, brand_id, at, one_in, colour, rarity`;
  return sql`
    insert into collected (${columns})
    select distinct on (member_id, season_id, brand_id) ${columns} from (${gains}) as added
    order by member_id, season_id, brand_id, at`;
}

/** The same where they may have some. */
export function addCollected(gains: SQL): SQL {
  return sql`
    ${insertCollected(gains)}
    on conflict (member_id, season_id, brand_id) do update set at = excluded.at where excluded.at < collected.at`;
}

/** Adds to rows with a brand_id what the statements here need of that brand. */
export function withBrands(rows: SQL): SQL {
  return sql`
    select gained.*, one_in, colour, rarity, word_ids from (${rows}) as gained join brands on brands.id = brand_id`;
}

/** member_id, season_id, key_id, used_at, and the brand's word_ids. For words new to the member. */
export function insertKnownWords(uses: SQL): SQL {
  return sql`
    insert into known_words (member_id, season_id, word_id, key_id, learned_at)
    select distinct on (member_id, season_id, word_id) member_id, season_id, word_id, key_id, used_at
    from (select *, unnest(word_ids) as word_id from (${uses}) as added) as learned
    order by member_id, season_id, word_id, used_at, key_id`;
}

/** The same where they may know some. */
export function addKnownWords(uses: SQL): SQL {
  return sql`
    ${insertKnownWords(uses)}
    on conflict (member_id, season_id, word_id) do update set key_id = excluded.key_id, learned_at = excluded.learned_at
    where excluded.learned_at < known_words.learned_at`;
}

/**
 * `newBrands` are those new to a member: member_id, season_id, at, is_first, brand_id, one_in.
 * `newWords` likewise: member_id, season_id, at, is_first. A word is only ever new along with a brand.
 * Both must leave out what the member had bought by then, so that no rank or reward role is for sale.
 */
export function addStandings(guildId: SQLWrapper | string, newBrands: SQL, newWords: SQL): SQL {
  const week = sql`member_id, season_id, date_bin('7 days', at, ${A_MONDAY}) as monday`;
  // Arrays compare element by element, so the greatest `rarest` is the rarest brand, and of those the earliest.
  return sql`
    insert into standings (
      guild_id, period, member_id, firsts, brands, words_first, words_known, rarest_brand_id, rarest_one_in
    )
    select ${guildId}, coalesce('week ' || to_char(monday at time zone 'UTC', 'YYYY-MM-DD'), 'season ' || season_id, ${ALL_TIME}),
      member_id, sum(firsts), sum(brands), coalesce(sum(words_first), 0), coalesce(sum(words_known), 0),
      -(max(rarest))[3], (max(rarest))[1]
    from (
      select ${week}, count(*) filter (where is_first) as firsts, count(*) as brands,
        max(array[one_in, -date_part('epoch', at), -brand_id]) as rarest
      from (${newBrands}) as gained group by 1, 2, 3
    ) as brand_weeks
    left join (
      select ${week}, count(*) filter (where is_first) as words_first, count(*) as words_known
      from (${newWords}) as gained group by 1, 2, 3
    ) as word_weeks using (member_id, season_id, monday)
    group by member_id, grouping sets ((), (season_id), (monday))
    on conflict (guild_id, period, member_id) do update set
      firsts = standings.firsts + excluded.firsts,
      brands = standings.brands + excluded.brands,
      words_first = standings.words_first + excluded.words_first,
      words_known = standings.words_known + excluded.words_known,
      rarest_brand_id = case when excluded.rarest_one_in > standings.rarest_one_in
        then excluded.rarest_brand_id else standings.rarest_brand_id end,
      rarest_one_in = greatest(standings.rarest_one_in, excluded.rarest_one_in)`;
}
