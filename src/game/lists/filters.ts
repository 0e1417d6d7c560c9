import { and, arrayOverlaps, type Column, eq, type SQL, sql } from 'drizzle-orm';
import type { Rarity } from '../../brand/index.js';
import { toStoredText } from '../../db/exact-text.js';
import { brands, words } from '../../db/schema/index.js';
import type { Scope } from '../game.js';
import { searchText } from '../search.js';

export type Sort = 'newest' | 'oldest' | 'rarest' | 'name';

/** What narrows and orders every list of brands or items that members see. */
export interface BrandFilters {
  readonly word?: string | undefined;
  readonly colour?: number | undefined;
  readonly rarity?: Rarity | undefined;
  readonly sort: Sort;
}

export interface ListedBrand {
  readonly id: number;
  readonly name: string;
  readonly colour: number;
  readonly rarity: Rarity;
  readonly hidden: boolean;
}

export const brandColumns = {
  id: brands.id,
  name: brands.name,
  colour: brands.colour,
  rarity: brands.rarity,
  hidden: brands.hidden,
};

export function isNarrowed({ word, colour, rarity }: BrandFilters): boolean {
  return (word ?? colour ?? rarity) !== undefined;
}

/** Matches the rows of the colour and rarity that are asked for. */
export function ofKind(
  table: Readonly<Record<'colour' | 'rarity', Column>>,
  { colour, rarity }: BrandFilters,
): SQL | undefined {
  return and(
    colour === undefined ? undefined : eq(table.colour, colour),
    rarity === undefined ? undefined : eq(table.rarity, rarity),
  );
}

/** Matches the `brands` that pass the filters. `inSeasons` says which `words` to look among. */
export async function brandsMatching(
  { db }: Scope,
  filters: BrandFilters,
  inSeasons: SQL,
): Promise<SQL | undefined> {
  const { word } = filters;
  if (word === undefined) return ofKind(brands, filters);

  // A word list's entry can be several words, such as "of the Deep", and any of them finds it.
  const holdsWord = sql`strpos(' ' || ${words.search} || ' ', ${` ${toStoredText(searchText(word))} `}) > 0`;
  const entries = await db.select({ id: words.id }).from(words).where(and(inSeasons, holdsWord));
  const ids = entries.map(({ id }) => id);
  return and(ofKind(brands, filters), ids.length > 0 ? arrayOverlaps(brands.wordIds, ids) : sql`false`);
}

/** One parameter however many rows there are. */
export function noneOf(column: Column, rows: readonly { readonly id: number }[]): SQL | undefined {
  const ids = rows.map(({ id }) => id);
  return ids.length > 0 ? sql`${column} <> all(${`{${ids.join()}}`}::bigint[])` : undefined;
}
