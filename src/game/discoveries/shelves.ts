import { type SQL, sql } from 'drizzle-orm';
import type { tallies } from '../../db/schema/index.js';

export type Shelving = (typeof tallies.$inferSelect)['shelving'];

const WEEK_SECONDS = sql.raw(String(7 * 24 * 60 * 60));

/** The shelf of a row of `brands`: its week, number of words or first letter. Change one only with a migration. */
export const shelfOf: Readonly<Record<Shelving, SQL>> = {
  time: sql`floor(date_part('epoch', found_at) / ${WEEK_SECONDS})::int`,
  odds: sql`length`,
  name: sql`ascii(search)`,
};

/** Matches the `brands` on this shelf or a later one, as a range of the index that sorts them. */
export function fromShelf(shelving: 'time' | 'name', shelf: number): SQL {
  if (shelving === 'time') return sql`found_at >= to_timestamp(${shelf}::float8 * ${WEEK_SECONDS})`;
  return sql`search >= ${shelf === 0 ? '' : String.fromCodePoint(shelf)}`;
}
