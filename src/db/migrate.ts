import { sql } from 'drizzle-orm';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { migrate } from 'drizzle-orm/postgres-js/migrator';
import { InputError } from '../support/errors.js';
import { packageFile } from '../support/package-file.js';
import { type Db, only } from './connection.js';

const migrationsFolder = packageFile('migrations');

/** Brings the schema up to date. Processes that start together take turns. */
export async function applyMigrations(db: Db): Promise<void> {
  await db.transaction(async (tx) => {
    // A transaction's lock, unlike a session's, also holds behind PgBouncer.
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('wordbank migrations'))`);
    // The migrations' foreign keys name this schema, so the tables must be made in it.
    await tx.execute(sql`set local search_path = public`);
    await migrate(tx, { migrationsFolder, migrationsSchema: 'wordbank_meta', migrationsTable: 'migrations' });
    const { applied } = only(
      await tx.execute<{ applied: number }>(
        sql`select count(*)::int as applied from wordbank_meta.migrations`,
      ),
    );
    if (applied > readMigrationFiles({ migrationsFolder }).length) {
      throw new InputError('This database was last used by a newer WordBank. Upgrade WordBank to open it.');
    }
  });
}
