import { readFileSync } from 'node:fs';
import type postgres from 'postgres';
import { packageFile } from '../../src/util/package-file.js';

/** Keys with the names that the plugin's own code gave them, under the rules of `stockHome`. */
export const stockCases: { key: string; name: string }[] = readFileSync(
  packageFile('test/fixtures/brands/cases/stock/expected.jsonl'),
  'utf8',
)
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .filter(({ name, key }) => name !== undefined && key.isWellFormed());

export const sampleAccount = (number: number) =>
  `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`;

export function collectRemarks() {
  const [rejected, noted]: [[number, string][], [number, string][]] = [[], []];
  return {
    rejected,
    noted,
    reject: (place: number, message: string) => void rejected.push([place, message]),
    note: (place: number, message: string) => void noted.push([place, message]),
  };
}

/** Every total of one server, with names in place of row ids, so that two servers can be compared. */
export async function totalsOf(sql: postgres.Sql, guildId: string) {
  const named = `
    with season as (select id, number, key_count from seasons where guild_id = $1),
    who as (
      select id, coalesce(user_id, (select min(account::text) from accounts where member_id = id)) as who
      from members where guild_id = $1
    )`;
  const queries = {
    seasons: 'select number, key_count from season order by 1',
    brands: `
      select number, name, search, colour, length, rarity, one_in, who, found_at,
        array(select word from words where id = any(word_ids) order by 1) as words
      from brands join season on season.id = season_id join who on who.id = finder_id order by 1, brands.id`,
    keys: `
      select number, position, key, name, uses, last_used_at
      from keys join season on season.id = season_id join brands on brands.id = brand_id order by 1, 2`,
    finds: `
      select number, who, key, name, finds.uses, array(select unnest(materials) order by 1) as materials, first_used_at
      from finds join season on season.id = season_id join who on who.id = member_id
      join keys on keys.id = key_id join brands on brands.id = finds.brand_id order by 1, 2, 3, 4`,
    words: `
      select number, word, search, brands, who, found_at
      from words join season on season.id = season_id join who on who.id = finder_id order by 1, 2`,
    knownWords: `
      select who, word, key, learned_at from known_words join who on who.id = member_id
      join words on words.id = word_id join keys on keys.id = key_id order by 1, 2, 3`,
    collected: `
      select number, who, name, at, collected.one_in, collected.colour, collected.rarity
      from collected join season on season.id = season_id join who on who.id = member_id
      join brands on brands.id = brand_id order by 1, 2, 3`,
    tallies: `
      select number, shelving, shelf, colour, rarity, brands from tallies join season on season.id = season_id
      where brands <> 0 order by 1, 2, 3, 4, 5`,
    standings: `
      select coalesce('season ' || number, period) as period, who, firsts, standings.brands, words_known, words_first,
        name, rarest_one_in
      from standings join who on who.id = member_id join brands on brands.id = rarest_brand_id
      left join season on period = 'season ' || season.id order by 1, 2`,
  };
  const totals: Record<string, unknown[]> = {};
  for (const [table, query] of Object.entries(queries))
    totals[table] = [...(await sql.unsafe(`${named} ${query}`, [guildId]))];
  return totals;
}
