import { and, asc, desc, eq, gt, inArray, type SQL, sql } from 'drizzle-orm';
import type { Rarity } from '../../brand/index.js';
import { startsWith } from '../../db/matching.js';
import { brands, finds, keys, purchases } from '../../db/schema/index.js';
import type { Scope, Season } from '../game.js';
import { findMember } from '../members/members.js';
import { fromNearerEnd, PAGE_SIZE, type Page, pageOfSearch, placeOf } from '../paging.js';
import { nameHolds, searchText } from '../search.js';

// Everything here shows keys, so it is for mods alone.

const MAX_SUGGESTIONS = 25;

export interface KeyFilters {
  readonly userId?: string | undefined;
  readonly name?: string | undefined;
}

export interface KeyRow {
  readonly key: string;
  readonly name: string;
  readonly colour: number;
  readonly rarity: Rarity;
  readonly uses: number;
  /** In a list of one member's keys. */
  readonly bought?: boolean;
}

export const keyColumns = {
  key: keys.key,
  name: brands.name,
  colour: brands.colour,
  rarity: brands.rarity,
  uses: keys.uses,
};

/** A season's keys in the order of their first use. With a member, the counts are that member's own. */
export async function listKeys(
  scope: Scope,
  season: Season,
  filters: KeyFilters,
  page: number,
): Promise<Page<KeyRow>> {
  if (filters.userId !== undefined) return keysOfMember(scope, season, filters.userId, filters.name, page);
  if (filters.name !== undefined) return keysNamed(scope, season, filters.name, page);

  const place = placeOf(page, season.keyCount);
  const fromPlace = and(eq(keys.seasonId, season.id), gt(keys.position, place.offset));
  return { ...place, rows: await pageOfKeys(scope, fromPlace) };
}

/** An array of ids. Given a join, PostgreSQL cannot tell how few brands match, and reads every key. */
function brandsNamed(season: Season, name: string): SQL {
  return sql`array(select id from brands where ${nameHolds(season.id, name)})`;
}

async function keysNamed(scope: Scope, season: Season, name: string, page: number): Promise<Page<KeyRow>> {
  const rows = sql`keys where brand_id = any(${brandsNamed(season, name)})`;
  const found = await pageOfSearch(scope.db, { id: keys.position, rows, order: [keys.position] }, page);
  const positions = found.rows.map(({ id }) => id);
  const onPage = and(eq(keys.seasonId, season.id), inArray(keys.position, positions));
  return { ...found, rows: await pageOfKeys(scope, onPage) };
}

/** Cuts the page before joining, or PostgreSQL may read every brand to name fifteen keys. */
function pageOfKeys({ db }: Scope, which: SQL | undefined): Promise<KeyRow[]> {
  const shown = db.select().from(keys).where(which).orderBy(keys.position).limit(PAGE_SIZE).as('shown');
  return db
    .select({ ...keyColumns, key: shown.key, uses: shown.uses })
    .from(shown)
    .innerJoin(brands, eq(brands.id, shown.brandId))
    .orderBy(shown.position);
}

type KeyTable = typeof finds | typeof purchases;

/** Matches `purchases`. Given NOT EXISTS, PostgreSQL would read all of the member's finds again. */
const neverUsed = sql`(
  select true from finds
  where (member_id, season_id, brand_id, key_id)
    = (purchases.member_id, purchases.season_id, purchases.brand_id, purchases.key_id)
) is null`;

type OfMember = (table: KeyTable) => SQL | undefined;

async function keysOfMember(
  scope: Scope,
  season: Season,
  userId: string,
  name: string | undefined,
  page: number,
): Promise<Page<KeyRow>> {
  const member = await findMember(scope, userId);
  if (!member) return { ...placeOf(page, 0), rows: [] };

  const ofMember: OfMember = (table) => and(eq(table.memberId, member.id), eq(table.seasonId, season.id));
  const listed = await (name === undefined
    ? allKeysOf(scope, ofMember, page)
    : namedKeysOf(scope, ofMember, brandsNamed(season, name), page));
  const ids = listed.rows.map(({ id }) => id);
  const rows = await scope.db
    .select({
      ...keyColumns,
      uses: sql<number>`coalesce(${finds.uses}, 0)`,
      bought: sql<boolean>`${purchases.keyId} is not null`,
    })
    .from(keys)
    .innerJoin(brands, eq(brands.id, keys.brandId))
    .leftJoin(finds, and(ofMember(finds), eq(finds.brandId, keys.brandId), eq(finds.keyId, keys.id)))
    .leftJoin(purchases, and(ofMember(purchases), eq(purchases.keyId, keys.id)))
    .where(inArray(keys.id, ids))
    .orderBy(keys.brandId, keys.id);
  return { ...listed, rows };
}

async function allKeysOf({ db }: Scope, ofMember: OfMember, page: number): Promise<Page<{ id: number }>> {
  const listed: OfMember = (table) => and(ofMember(table), table === purchases ? neverUsed : undefined);
  const [used, bought] = await Promise.all([
    db.$count(finds, listed(finds)),
    db.$count(purchases, listed(purchases)),
  ]);
  const place = placeOf(page, used + bought);
  const { limit, offset, backwards } = fromNearerEnd(place, PAGE_SIZE);
  const order = [sql`brand_id`, sql`key_id`].map(backwards ? desc : asc);
  // Each half comes from an index alone, so earlier pages are passed without reading their rows.
  const half = (table: KeyTable) =>
    db
      .select({ brandId: table.brandId, id: table.keyId })
      .from(table)
      .where(listed(table))
      .orderBy(...order)
      .limit(offset + limit);
  const rows = await half(finds)
    .unionAll(half(purchases))
    .orderBy(...order)
    .limit(limit)
    .offset(offset);
  return { ...place, rows };
}

function namedKeysOf(
  { db }: Scope,
  ofMember: OfMember,
  brandIds: SQL,
  page: number,
): Promise<Page<{ id: number }>> {
  const half = (table: KeyTable): SQL =>
    sql`select brand_id, key_id from ${table} where ${ofMember(table)} and brand_id = any((table named)::bigint[])`;
  const rows = sql`(with named as (select ${brandIds}) ${half(finds)} union ${half(purchases)}) as known`;
  return pageOfSearch(db, { id: sql`key_id`, rows, order: [sql`brand_id`, sql`key_id`] }, page);
}

export function suggestKeys({ db }: Scope, season: Season, prefix: string): Promise<KeyRow[]> {
  return db
    .select(keyColumns)
    .from(keys)
    .innerJoin(brands, eq(brands.id, keys.brandId))
    .where(and(eq(keys.seasonId, season.id), startsWith(keys.key, prefix)))
    .orderBy(keys.key)
    .limit(MAX_SUGGESTIONS);
}

export async function suggestBrandNames({ db }: Scope, season: Season, prefix: string): Promise<string[]> {
  const rows = await db
    .select({ name: brands.name })
    .from(brands)
    .where(and(eq(brands.seasonId, season.id), startsWith(brands.search, searchText(prefix))))
    .orderBy(brands.search)
    .limit(MAX_SUGGESTIONS);
  return rows.map(({ name }) => name);
}
