import { and, eq, inArray, type SQL } from 'drizzle-orm';
import type { Rarity } from '../../brand/index.js';
import { brands, members, tallies, words } from '../../db/schema/index.js';
import type { Scope, Season } from '../game.js';
import { type Who, whoColumns } from '../members.js';
import { type Page, placeOf } from '../paging.js';
import { type BrandFilters, brandColumns, brandsMatching, type ListedBrand, noneOf } from './filters.js';
import { hiddenBrands } from './hidden.js';
import { LIST_SIZE, readPage } from './sorting.js';

export interface Discovery extends ListedBrand, Who {
  readonly foundAt: Date;
}

export interface Share {
  readonly found: number;
  readonly of: number;
}

export interface Discoveries extends Page<Discovery> {
  /** Of the whole season, whatever the filters. */
  readonly progress: { readonly words: Share; readonly colours: Share };
}

const sortKeys = {
  time: [brands.foundAt, brands.id],
  odds: [brands.oneIn, brands.id],
  name: [brands.search, brands.name],
};

/** The season's first discoveries, without the hidden ones. It reads alike for everyone. */
export async function listDiscoveries(
  scope: Scope,
  season: Season,
  filters: BrandFilters,
  page: number,
): Promise<Discoveries> {
  const { db } = scope;
  const inSeason = eq(words.seasonId, season.id);
  const [matching, hidden, kinds, wordsFound] = await Promise.all([
    brandsMatching(scope, filters, inSeason),
    hiddenBrands(scope, season),
    db.select().from(tallies).where(eq(tallies.seasonId, season.id)),
    db.$count(words, inSeason),
  ]);
  const visible = noneOf(
    brands.id,
    hidden.map(({ id }) => id),
  );
  const listed = and(eq(brands.seasonId, season.id), matching, visible);
  const passes = (kind: { colour: number; rarity: Rarity }): boolean =>
    kind.colour === (filters.colour ?? kind.colour) && kind.rarity === (filters.rarity ?? kind.rarity);
  const total =
    filters.word === undefined
      ? kinds.filter(passes).reduce((sum, kind) => sum + kind.brands, 0) - hidden.filter(passes).length
      : await db.$count(brands, listed);
  const place = placeOf(page, total, LIST_SIZE);
  const rows = await readPage(place, filters.sort, sortKeys, ({ order, limit, offset }) => {
    const ids = db
      .select({ id: brands.id })
      .from(brands)
      .where(listed)
      .orderBy(...order)
      .limit(limit)
      .offset(offset);
    return withFinders(scope, inArray(brands.id, ids), order);
  });
  const progress = {
    words: shareOf(wordsFound, season.odds.words),
    colours: shareOf(new Set(kinds.map(({ colour }) => colour)).size, season.odds.colours),
  };
  return { ...place, rows, progress };
}

function withFinders({ db }: Scope, which: SQL, order: SQL[]): Promise<Discovery[]> {
  return db
    .select({ ...brandColumns, ...whoColumns, foundAt: brands.foundAt })
    .from(brands)
    .innerJoin(members, eq(members.id, brands.finderId))
    .where(which)
    .orderBy(...order);
}

/** Imported and kept brands can hold more than today's rules reach. */
function shareOf(found: number, reachable: number): Share {
  return { found, of: Math.max(found, reachable) };
}
