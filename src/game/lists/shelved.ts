import { and, eq, not, type SQL, sql } from 'drizzle-orm';
import { brands, tallies } from '../../db/schema/index.js';
import { fromShelf, shelfOf } from '../discoveries/shelves.js';
import type { Scope, Season } from '../game.js';
import { type Page, type Place, placeOf } from '../paging.js';
import { type BrandFilters, noneOf, ofKind, type Sort } from './filters.js';
import type { HiddenBrand } from './hidden.js';
import { brandSortKeys, LIST_SIZE, readPage, sorts } from './sorting.js';

type Shelf = { readonly shelf: number; readonly brands: number };

/** A page of the season's brands by time or name. The tallies say which shelves it lies on, so no other is read. */
export async function shelvedPage(
  scope: Scope,
  season: Season,
  filters: BrandFilters & { readonly sort: Exclude<Sort, 'rarest'> },
  hidden: readonly HiddenBrand[],
  page: number,
): Promise<Page<{ id: number }>> {
  const { by, descending } = sorts[filters.sort];
  const hiddenIds = sql`${sql.param(hidden.map(({ id }) => id))}::bigint[]`;
  const shelves = await scope.db.execute<Shelf>(sql`
    select shelf, sum(brands)::int as brands from (
      select shelf, brands from tallies
      where ${and(eq(tallies.seasonId, season.id), eq(tallies.shelving, by), ofKind(tallies, filters))}
      union all
      select ${shelfOf[by]}, -1 from brands where ${and(sql`id = any(${hiddenIds})`, ofKind(brands, filters))}
    ) as counted group by 1 order by 1`);
  const place = placeOf(page, brandsOn(shelves), LIST_SIZE);
  const { spanned, within } = narrowToPage(descending ? shelves.toReversed() : shelves, place);
  if (spanned.length === 0) return { ...place, rows: [] };

  const next = shelves.find(({ shelf }) => shelf > Math.max(...spanned));
  const listed = and(
    eq(brands.seasonId, season.id),
    fromShelf(by, Math.min(...spanned)),
    next && not(fromShelf(by, next.shelf)),
    ofKind(brands, filters),
    noneOf(brands.id, hidden),
  );
  return { ...place, rows: await sortedPage(scope, season, filters.sort, listed, within) };
}

function brandsOn(shelves: readonly Shelf[]): number {
  return shelves.reduce((sum, shelf) => sum + shelf.brands, 0);
}

/** The shelves that a page lies on, and its place among their brands alone. */
function narrowToPage(shelves: readonly Shelf[], place: Place): { spanned: number[]; within: Place } {
  const spanned: number[] = [];
  let [offset, total] = [place.offset, 0];
  for (const { shelf, brands: size } of shelves) {
    if (total >= offset + LIST_SIZE) break;
    if (total === 0 && size <= offset) offset -= size;
    else {
      spanned.push(shelf);
      total += size;
    }
  }
  return { spanned, within: { ...place, offset, total } };
}

function sortedPage(
  { db }: Scope,
  season: Season,
  sort: Sort,
  listed: SQL | undefined,
  place: Place,
): Promise<{ id: number }[]> {
  return readPage(place, sort, brandSortKeys, ({ keys, order, limit, offset }) => {
    // Asking only for what the index holds lets PostgreSQL pass the earlier pages without reading their rows.
    const columns = sql.join([...keys], sql`, `);
    const onPage = db
      .select({ columns })
      .from(brands)
      .where(listed)
      .orderBy(...order)
      .limit(limit)
      .offset(offset);
    return db
      .select({ id: brands.id })
      .from(brands)
      .where(and(eq(brands.seasonId, season.id), sql`(${columns}) in ${onPage}`))
      .orderBy(...order);
  });
}
