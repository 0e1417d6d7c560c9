import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { type Db, only } from '../db/connection.js';

export const PAGE_SIZE = 15;

export interface Place {
  /** From 1 to `pages`. */
  readonly page: number;
  readonly pages: number;
  readonly total: number;
  readonly offset: number;
}

export interface Page<Row> extends Place {
  readonly rows: readonly Row[];
}

/** A page past the end is the last one. */
export function placeOf(wanted: number, total: number, size = PAGE_SIZE): Place {
  const pages = Math.max(1, Math.ceil(total / size));
  const page = Math.min(Math.max(1, wanted), pages);
  return { page, pages, total, offset: (page - 1) * size };
}

/** The offset that `placeOf` gives, for a statement that finds the total itself. */
export function offsetOf(wanted: number, total: SQL, size = PAGE_SIZE): SQL {
  return sql`least(${Math.max(1, wanted) - 1}::bigint, (${total} - 1) / ${size})::int * ${size}`;
}

/** How to read a page from whichever end of its list is nearer, so that the last is as quick as the first. */
export function fromNearerEnd(
  { total, offset }: Place,
  size: number,
): { limit: number; offset: number; backwards: boolean } {
  const limit = Math.min(size, total - offset);
  const after = total - offset - limit;
  return { limit, offset: Math.min(after, offset), backwards: after < offset };
}

/**
 * Counts what a search finds and gives the ids on one page of it, in a single pass, since finding the rows
 * costs more than sorting them. `rows` is what follows FROM.
 */
export async function pageOfSearch(
  db: Db,
  { id, rows, order }: { readonly id: SQLWrapper; readonly rows: SQL; readonly order: SQLWrapper[] },
  page: number,
  size = PAGE_SIZE,
): Promise<Page<{ id: number }>> {
  const offset = offsetOf(page, sql`count(*)`, size);
  const { total, ids } = only(
    await db.execute<{ total: number; ids: string[] | null }>(sql`
      select count(*)::int as total,
        (array_agg(${id} order by ${sql.join(order, sql`, `)}))[${offset} + 1 : ${offset} + ${size}] as ids
      from ${rows}`),
  );
  return { ...placeOf(page, total, size), rows: (ids ?? []).map((each) => ({ id: Number(each) })) };
}
