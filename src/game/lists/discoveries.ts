import { and, countDistinct, eq, sql } from 'drizzle-orm';
import { only } from '../../db/connection.js';
import { brands, tallies, words } from '../../db/schema/index.js';
import type { Scope, Season } from '../game.js';
import { type Page, pageOfSearch } from '../paging.js';
import { type BrandFilters, brandsMatching, noneOf } from './filters.js';
import { hiddenBrands } from './hidden.js';
import { type Discovery, loadBrands } from './load-brands.js';
import { rarestPage } from './rarest.js';
import { shelvedPage } from './shelved.js';
import { brandSortKeys, LIST_SIZE, orderOf } from './sorting.js';

interface Share {
  readonly found: number;
  readonly of: number;
}

export interface Discoveries extends Page<Discovery> {
  /** Of the whole season, whatever the filters. */
  readonly progress: { readonly words: Share; readonly colours: Share };
}

/** The season's first discoveries, without the hidden ones. It reads alike for everyone. */
export async function listDiscoveries(
  scope: Scope,
  season: Season,
  filters: BrandFilters,
  page: number,
): Promise<Discoveries> {
  const [listed, progress] = await Promise.all([
    pageOfIds(scope, season, filters, page),
    progressOf(scope, season),
  ]);
  return { ...listed, rows: await loadBrands(scope, listed.rows), progress };
}

async function pageOfIds(
  scope: Scope,
  season: Season,
  filters: BrandFilters,
  page: number,
): Promise<Page<{ id: number }>> {
  const { word, sort } = filters;
  const [matching, hidden] = await Promise.all([
    brandsMatching(scope, filters, eq(words.seasonId, season.id)),
    hiddenBrands(scope, season),
  ]);
  if (word === undefined) {
    return sort === 'rarest'
      ? rarestPage(scope, season, filters, hidden, page)
      : shelvedPage(scope, season, { ...filters, sort }, hidden, page);
  }
  const rows = sql`brands where ${and(eq(brands.seasonId, season.id), matching, noneOf(brands.id, hidden))}`;
  return pageOfSearch(
    scope.db,
    { id: brands.id, rows, order: orderOf(sort, brandSortKeys) },
    page,
    LIST_SIZE,
  );
}

async function progressOf({ db }: Scope, season: Season): Promise<Discoveries['progress']> {
  const found = only(
    await db
      .select({
        words: db.$count(words, eq(words.seasonId, season.id)),
        colours: countDistinct(tallies.colour),
      })
      .from(tallies)
      .where(and(eq(tallies.seasonId, season.id), eq(tallies.shelving, 'odds'))),
  );
  return {
    words: shareOf(found.words, season.odds.words),
    colours: shareOf(found.colours, season.odds.colours),
  };
}

/** Imported and kept brands can hold more than today's rules reach. */
function shareOf(found: number, reachable: number): Share {
  return { found, of: Math.max(found, reachable) };
}
