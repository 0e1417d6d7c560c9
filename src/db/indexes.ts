import { type SQL, sql } from 'drizzle-orm';
import type { Db } from './connection.js';

// Building an index afresh is much quicker than adding many rows to it.
// Nobody else can read a table that has been through this until the transaction ends.

/** Does `work` while the tables have no index but their primary keys', which a replicated table needs for updates. */
export async function withoutIndexes<Result>(
  tx: Db,
  tables: readonly string[],
  work: () => Promise<Result>,
): Promise<Result> {
  const definitions: string[] = [];
  for (const table of tables) definitions.push(...(await dropIndexes(tx, table, sql`not indisprimary`)));
  const result = await work();
  for (const definition of definitions) await tx.execute(sql.raw(definition));
  return result;
}

/** Runs a plain INSERT of many rows while the table has no index at all. */
export async function insertInBulk(tx: Db, table: string, insert: SQL): Promise<void> {
  const definitions = await dropIndexes(tx, table, sql`true`);
  // A server that feeds no replica need not log what goes into a table that the same transaction has emptied.
  const unwritten = await tx.execute(sql`select where pg_relation_size(${`public.${table}`}::regclass) = 0`);
  if (unwritten.count > 0) await tx.execute(sql`truncate public.${sql.identifier(table)}`);
  await tx.execute(insert);
  for (const definition of definitions) await tx.execute(sql.raw(definition));
}

/** Gives the statements that make them again. */
async function dropIndexes(tx: Db, table: string, which: SQL): Promise<string[]> {
  const indexes = await tx.execute<{ drop: string; create: string }>(sql`
    select
      coalesce(alter_table || ' drop constraint ' || quote_ident(conname), 'drop index ' || indexrelid::regclass) as drop,
      coalesce(
        alter_table || ' add constraint ' || quote_ident(conname) || ' ' || pg_get_constraintdef(pg_constraint.oid),
        pg_get_indexdef(indexrelid)
      ) as create
    from pg_index left join pg_constraint on conindid = indexrelid,
      concat('alter table ', indrelid::regclass) as alter_table
    where indrelid = ${`public.${table}`}::regclass and ${which}`);
  for (const { drop } of indexes) await tx.execute(sql.raw(drop));
  return indexes.map(({ create }) => create);
}
