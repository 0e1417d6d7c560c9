import type postgres from 'postgres';

/** An erasure deletes the word book, and leaves the finds. */
export const ERASED =
  '(select id from members where user_id is null and id not in (select member_id from accounts))';

// Each query finds the rows that break one promise of the books.
const inTrades = {
  'a negative balance': 'select id from members where balance < 0',
  'a balance that differs from its ledger': `
    select id from members where balance <> (select coalesce(sum(amount), 0) from ledger where member_id = members.id)`,
  'currency that trades made or lost': `
    select id from members where user_id is not null
    and (select coalesce(sum(amount), 0) from ledger where member_id = members.id and reason in ('trade', 'fee'))
      <> (select coalesce(sum(price - fee), 0) from trades where seller_id = members.id)
      - (select coalesce(sum(price), 0) from trades where buyer_id = members.id)`,
  'an item that went to someone who neither holds it nor passed it on': `
    select item_id from (
      select item_id, to_id, lead(from_id, 1, owner_id) over (partition by item_id order by gifts.id) as next_holder
      from gifts join items on items.id = item_id
    ) moves where to_id <> next_holder`,
  'a branded item that moved with no trade': `
    select id from items where maker_id <> owner_id and not exists (select from gifts where item_id = items.id)`,
  'a trade and a move of an item that do not match': `
    with traded as (
      select item_id, seller_id, buyer_id from trades where item_id in (select id from items)
      union all select for_item_id, buyer_id, seller_id from trades where for_item_id in (select id from items)
    ), moved as (select item_id, from_id, to_id from gifts)
    (table traded except all table moved) union all (table moved except all table traded)`,
  'a trade and a bought key that do not match': `
    with traded as (select buyer_id, key_id from trades where key_id is not null),
      bought as (select member_id, key_id from purchases)
    (table traded except all table bought) union all (table bought except all table traded)`,
  'an offer for one buyer without exactly the trade that it says': `
    select id from offers where (key_id is null or to_digest is not null)
    and (select count(*) from trades where offer_id = offers.id) <> (outcome is not distinct from 'accepted')::int`,
  'a trade on other terms than its offer': `
    select t.id from trades t join offers o on o.id = offer_id
    where (t.seller_id, t.item_id, t.key_id, t.price, t.for_item_id)
      is distinct from (o.seller_id, o.item_id, o.key_id, o.price, o.for_item_id)`,
};

const inHistory = {
  'a payment without its item': `
    select id from ledger where reason = 'brand'
    and not exists (select from items where items.id = item_id and brand_id is not null)`,
  'a branded item without exactly one payment and one use': `
    select items.id from items
    left join (select item_id, count(*) from ledger group by 1) paid on paid.item_id = items.id
    left join (select item_id, count(*) from uses group by 1) used on used.item_id = items.id
    where brand_id is not null and (paid.count, used.count) is distinct from (1, 1)`,
  'a key whose total differs from its uses': `
    select keys.id from keys full join (select key_id, count(*) from uses group by 1) used on key_id = keys.id
    where keys.uses is distinct from used.count`,
  'a gap in the key positions': `
    select seasons.id from seasons left join keys on season_id = seasons.id group by seasons.id
    having key_count <> count(keys.id) or key_count <> coalesce(max(position), 0)`,
  "a member's total that differs from their uses": `
    select key_id from finds
    full join (select member_id, key_id, count(*), count(distinct material) as types from uses group by 1, 2) used
    using (member_id, key_id) where (finds.uses, cardinality(materials)) is distinct from (used.count, types)`,
  'a brand whose first finder never found it': `
    select id from brands where not exists (select from finds where member_id = finder_id and brand_id = brands.id)`,
  'a word book that differs from the finds': `
    select word_id from known_words
    full join (
      select distinct member_id, unnest(word_ids) as word_id from finds join brands on id = brand_id
      where member_id not in ${ERASED}
    ) found
    using (member_id, word_id) where known_words.member_id is null or found.member_id is null`,
  'a collection that differs from the finds and purchases': `
    with gained as (
      select member_id, season_id, id, min(at), one_in, colour, rarity from (
        select member_id, brand_id, first_used_at as at from finds
        union all select member_id, brand_id, bought_at from purchases
      ) gains join brands on id = brand_id group by member_id, id
    )
    (table gained except all table collected) union all (table collected except all table gained)`,
  "a member's count of words that differs from their word book": `
    select member_id from standings left join (
      select member_id, count(*) as known, count(*) filter (where finder_id = member_id) as first
      from known_words join words on id = word_id
      where not exists (
        select from purchases join brands on brands.id = brand_id
        where purchases.member_id = known_words.member_id and word_id = any (word_ids) and bought_at <= learned_at
      ) group by 1
    ) book using (member_id)
    where period = 'all' and (words_known, words_first) <> (coalesce(known, 0), coalesce(first, 0))`,
  'a word whose first finder does not know it': `
    select id from words where finder_id not in ${ERASED}
    and not exists (select from known_words where member_id = finder_id and word_id = id)`,
  'first finds that differ from the brands': `
    select 1 where (select coalesce(sum(firsts), 0) from standings where period = 'all') <> (select count(*) from brands)`,
  'tallies that differ from the brands': `
    select from (
      select season_id, shelving, shelf, colour, rarity, brands from tallies
      union all
      select season_id, shelving, shelf, colour, rarity, -1 from brands, lateral (
        values ('odds', length), ('name', ascii(search)), ('time', floor(extract(epoch from found_at) / 604800))
      ) as shelves (shelving, shelf)
    ) as counted group by season_id, shelving, shelf, colour, rarity having sum(brands) <> 0`,
};

/** What is wrong with the books. An erasure removes a member's items and ledger, so it does not hold after one. */
export const faultsInBooks = (sql: postgres.Sql) => faultsAmong(sql, { ...inTrades, ...inHistory });

/** The part of the books that holds after an erasure too. */
export const faultsInTrades = (sql: postgres.Sql) => faultsAmong(sql, inTrades);

export async function faultsAmong(sql: postgres.Sql, faults: Record<string, string>) {
  return sql.begin('isolation level repeatable read', async (snapshot) => {
    const found: string[] = [];
    for (const [fault, query] of Object.entries(faults)) {
      const { length } = await snapshot.unsafe(query);
      if (length > 0) found.push(`${fault} (${length})`);
    }
    return found;
  });
}
