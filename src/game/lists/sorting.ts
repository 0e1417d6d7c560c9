import { asc, desc, type SQL, type SQLWrapper } from 'drizzle-orm';
import { brands } from '../../db/schema/index.js';
import { fromNearerEnd, type Place } from '../paging.js';
import type { Sort } from './filters.js';

export const LIST_SIZE = 10;

/** What each sort orders a list by. The last of each must tell any two rows apart. */
type SortKeys = Readonly<Record<'time' | 'odds' | 'name', readonly SQLWrapper[]>>;

export const brandSortKeys: SortKeys = {
  time: [brands.foundAt, brands.id],
  odds: [brands.oneIn, brands.id],
  name: [brands.search, brands.name],
};

export const sorts = {
  newest: { by: 'time', descending: true },
  oldest: { by: 'time', descending: false },
  rarest: { by: 'odds', descending: true },
  name: { by: 'name', descending: false },
} as const satisfies Record<Sort, { by: keyof SortKeys; descending: boolean }>;

interface Slice {
  readonly keys: readonly SQLWrapper[];
  readonly order: SQL[];
  readonly limit: number;
  readonly offset: number;
}

export function orderOf(sort: Sort, keys: SortKeys, backwards = false): SQL[] {
  const { by, descending } = sorts[sort];
  return keys[by].map((key) => (descending === backwards ? asc(key) : desc(key)));
}

export async function readPage<Row>(
  place: Place,
  sort: Sort,
  keys: SortKeys,
  read: (slice: Slice) => PromiseLike<Row[]>,
): Promise<Row[]> {
  const { limit, offset, backwards } = fromNearerEnd(place, LIST_SIZE);
  if (limit <= 0) return [];
  const rows = await read({
    keys: keys[sorts[sort].by],
    order: orderOf(sort, keys, backwards),
    limit,
    offset,
  });
  return backwards ? rows.toReversed() : rows;
}
