import { readMigrationFiles } from 'drizzle-orm/migrator';
import { PgDialect, type PgSession, type PgTransactionConfig } from 'drizzle-orm/pg-core';
import { PostgresJsSession } from 'drizzle-orm/postgres-js';
import type postgres from 'postgres';
import { type Db, only } from '../db/connection.js';
import { type DatabaseOptions, openDatabase } from '../db/database.js';
import { InputError } from '../support/errors.js';
import type { SchemaHistory } from './schema-history.js';

export type Place = Pick<DatabaseOptions, 'home' | 'log' | 'url' | 'playground'>;

/** One transaction on a database whose schema is as it was found. */
export interface Session {
  readonly db: Db;
  readonly sql: postgres.Sql;
  readonly history: SchemaHistory;
}

// Values must be written the same way whatever the server's settings, and a long copy must not be cut short.
const SETTINGS = `
  set local search_path = public; set local datestyle = iso; set local intervalstyle = postgres;
  set local timezone = 'UTC'; set local extra_float_digits = 3;
  set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0`;

export async function inSession<Result>(
  place: Place,
  history: SchemaHistory,
  work: (session: Session) => Promise<Result>,
  mode?: PgTransactionConfig,
): Promise<Result> {
  const database = await openDatabase({ ...place, migrate: false, pool: { max: 1 } });
  try {
    return await database.db.transaction(async (db) => {
      const { session } = db._;
      if (!(session instanceof PostgresJsSession)) throw new Error('COPY needs the postgres.js driver');
      const sql: postgres.Sql = session.client;
      await sql.unsafe(SETTINGS).simple();
      return work({ db, sql, history });
    }, mode);
  } finally {
    await database.close();
  }
}

export async function appliedMigrations({ sql, history }: Session): Promise<number> {
  if ((await sql`select where to_regclass('wordbank_meta.migrations') is not null`).count === 0) return 0;
  const { count } = only(await sql<{ count: number }[]>`select count(*)::int from wordbank_meta.migrations`);
  if (count <= history.length) return count;
  throw new InputError('This database was last used by a newer WordBank. Upgrade WordBank to open it.');
}

/** Applies those of the first `count` migrations that are still due. */
export async function migrateTo({ db, history }: Session, count: number): Promise<void> {
  const config = {
    migrationsFolder: history.folder,
    migrationsSchema: 'wordbank_meta',
    migrationsTable: 'migrations',
  };
  // The migrator's type fits no driver's session, though it is made for them.
  const session = db._.session as unknown as PgSession;
  await new PgDialect().migrate(readMigrationFiles(config).slice(0, count), session, config);
}

/** A list of identifiers, for statements that take no parameters. */
export function quoted(...names: readonly string[]): string {
  return names.map((name) => `"${name.replaceAll('"', '""')}"`).join(', ');
}
