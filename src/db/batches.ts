import { type SQL, sql, type Table } from 'drizzle-orm';
import type { Db } from './connection.js';

const BATCH_ROWS = 2000;

/** Matches one batch of the table's rows that match `where`. */
export function nextBatch(table: Table, where: SQL | undefined, rows = BATCH_ROWS): SQL {
  return sql`ctid = any(array(select ctid from ${table} where ${where} limit ${rows}))`;
}

/** Repeats a statement that changes a `nextBatch` until it returns no row, so that none outlasts the pool's limit. */
export async function repeatUntilDone(db: Db, change: SQL, signal?: AbortSignal): Promise<void> {
  do signal?.throwIfAborted();
  while ((await db.execute(change)).length > 0);
}

export function deleteInBatches(
  db: Db,
  table: Table,
  where: SQL | undefined,
  signal?: AbortSignal,
): Promise<void> {
  return repeatUntilDone(db, sql`delete from ${table} where ${nextBatch(table, where)} returning 1`, signal);
}
