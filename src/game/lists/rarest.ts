import { and, desc, eq } from 'drizzle-orm';
import { rarities, rate } from '../../brand/index.js';
import { brands, tallies } from '../../db/schema/index.js';
import type { Scope, Season } from '../game.js';
import { type Page, placeOf } from '../paging.js';
import { type BrandFilters, noneOf, ofKind } from './filters.js';
import type { HiddenBrand } from './hidden.js';
import { LIST_SIZE } from './sorting.js';

/** Brands of one kind are equally rare. */
type Kind = Pick<HiddenBrand, 'colour' | 'length' | 'rarity'>;

function isOfKind(brand: Kind, kind: Kind): boolean {
  return brand.colour === kind.colour && brand.length === kind.length && brand.rarity === kind.rarity;
}

/** A page of the season's brands, rarest first. The tallies say which kinds it falls in, so no other is read. */
export async function rarestPage(
  { db }: Scope,
  season: Season,
  filters: BrandFilters,
  hidden: readonly HiddenBrand[],
  page: number,
): Promise<Page<{ id: number }>> {
  const kinds = await db
    .select({ colour: tallies.colour, length: tallies.shelf, rarity: tallies.rarity, found: tallies.brands })
    .from(tallies)
    .where(and(eq(tallies.seasonId, season.id), eq(tallies.shelving, 'odds'), ofKind(tallies, filters)));
  const rarestFirst = kinds
    .map((kind) => ({
      ...kind,
      size: kind.found - hidden.filter((brand) => isOfKind(brand, kind)).length,
      rank: rarities.indexOf(kind.rarity),
      oneIn: rate(season.odds, kind).oneIn,
    }))
    .toSorted((a, b) => b.rank - a.rank || b.oneIn - a.oneIn || a.colour - b.colour || a.length - b.length);
  const total = rarestFirst.reduce((sum, { size }) => sum + size, 0);
  const place = placeOf(page, total, LIST_SIZE);
  const rows: { id: number }[] = [];
  let toSkip = place.offset;
  for (const { colour, length, rarity, size } of rarestFirst) {
    if (rows.length === LIST_SIZE) break;
    if (toSkip < size) {
      const kind = and(eq(brands.colour, colour), eq(brands.length, length), eq(brands.rarity, rarity));
      const found = await db
        .select({ id: brands.id })
        .from(brands)
        .where(and(eq(brands.seasonId, season.id), kind, noneOf(brands.id, hidden)))
        .orderBy(desc(brands.id))
        .limit(LIST_SIZE - rows.length)
        .offset(toSkip);
      rows.push(...found);
    }
    toSkip = Math.max(0, toSkip - size);
  }
  return { ...place, rows };
}
