import { and, eq, inArray, min, sql } from 'drizzle-orm';
import { brands, collected, keys, words } from '../../db/schema/index.js';
import { isBoughtBrand } from '../discoveries/bought.js';
import type { Scope, Season } from '../game.js';
import { memberKeys } from '../members/member-keys.js';
import { type Page, pageOfSearch, placeOf } from '../paging.js';
import type { Collector } from './collector.js';
import { type BrandFilters, brandsMatching, noneOf, ofKind } from './filters.js';
import { hiddenBrands } from './hidden.js';
import { type Discovery, loadBrands } from './load-brands.js';
import { LIST_SIZE, orderOf, readPage } from './sorting.js';

export interface FoundBrand extends Discovery {
  /** They first got it in a trade. */
  readonly bought: boolean;
}

const sortKeys = {
  time: [collected.at, collected.brandId],
  odds: [collected.oneIn, collected.brandId],
  name: [brands.search, brands.name],
};

/** The brands whose key a member has used or bought in a season. */
export async function listFoundBrands(
  scope: Scope,
  season: Season,
  collector: Collector,
  filters: BrandFilters,
  page: number,
): Promise<Page<FoundBrand>> {
  const listed = await pageOfIds(scope, season, collector, filters, page);
  const [found, bought] = await Promise.all([
    loadBrands(scope, listed.rows),
    boughtAmong(scope, season, collector.memberId, listed.rows),
  ]);
  return { ...listed, rows: found.map((brand) => ({ ...brand, bought: bought.has(brand.id) })) };
}

async function pageOfIds(
  scope: Scope,
  season: Season,
  { memberId, showsSecrets }: Collector,
  filters: BrandFilters,
  page: number,
): Promise<Page<{ id: number }>> {
  const { db } = scope;
  const { word, sort } = filters;
  const [holdsWord, hidden] = await Promise.all([
    brandsMatching(scope, { word, sort }, eq(words.seasonId, season.id)),
    showsSecrets ? [] : hiddenBrands(scope, season),
  ]);
  const listed = and(
    eq(collected.memberId, memberId),
    eq(collected.seasonId, season.id),
    ofKind(collected, filters),
    noneOf(collected.brandId, hidden),
  );
  const ofBrand = eq(brands.id, collected.brandId);
  if (holdsWord) {
    const rows = sql`collected join brands on ${ofBrand} where ${and(listed, holdsWord)}`;
    return pageOfSearch(db, { id: brands.id, rows, order: orderOf(sort, sortKeys) }, page, LIST_SIZE);
  }

  const place = placeOf(page, await db.$count(collected, listed), LIST_SIZE);
  const rows = await readPage(place, sort, sortKeys, ({ order, limit, offset }) =>
    db
      .select({ id: collected.brandId })
      .from(collected)
      // A left join, which PostgreSQL leaves out when nothing reads it.
      .leftJoin(brands, ofBrand)
      .where(and(listed, sort === 'name' ? eq(brands.seasonId, season.id) : undefined))
      .orderBy(...order)
      .limit(limit)
      .offset(offset),
  );
  return { ...place, rows };
}

async function boughtAmong(
  { db }: Scope,
  season: Season,
  memberId: number,
  shown: readonly { readonly id: number }[],
): Promise<Set<number>> {
  const theirs = and(eq(collected.memberId, memberId), eq(collected.seasonId, season.id));
  const onPage = inArray(
    collected.brandId,
    shown.map(({ id }) => id),
  );
  const rows = await db
    .select({ id: collected.brandId })
    .from(collected)
    .where(and(theirs, onPage, isBoughtBrand('collected')));
  return new Set(rows.map(({ id }) => id));
}

/** The collector's own keys to those brands, used or bought. An item that changes hands brings none. */
export async function ownKeys(
  { db }: Scope,
  { memberId, showsSecrets }: Collector,
  brandIds: readonly number[],
): Promise<{ brandId: number; key: string }[]> {
  if (!showsSecrets || brandIds.length === 0) return [];
  return db
    .select({ brandId: keys.brandId, key: keys.key })
    .from(brands)
    .innerJoin(
      memberKeys,
      and(
        eq(memberKeys.memberId, memberId),
        eq(memberKeys.seasonId, brands.seasonId),
        eq(memberKeys.brandId, brands.id),
      ),
    )
    .innerJoin(keys, eq(keys.id, memberKeys.keyId))
    .where(inArray(brands.id, brandIds))
    .groupBy(keys.id)
    .orderBy(min(memberKeys.knownSince), keys.id);
}
