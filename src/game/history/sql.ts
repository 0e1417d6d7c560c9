import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { type SQL, sql } from 'drizzle-orm';
import { type Db, driverOf, only } from '../../db/connection.js';

const COPY_CHUNK_LENGTH = 64 * 1024;
const copyEscapes: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

type CopyField = string | number | undefined;

/** Streams rows into a table. `lineOf` gives a row's `copyLine`, or nothing to leave it out. */
export async function copyInto<Row>(
  db: Db,
  table: string,
  rows: AsyncIterable<Row> | Iterable<Row>,
  lineOf: (row: Row) => string | undefined,
): Promise<void> {
  async function* chunks(): AsyncGenerator<string> {
    let chunk = '';
    for await (const row of rows) {
      const line = lineOf(row);
      if (line !== undefined) chunk += `${line}\n`;
      if (chunk.length < COPY_CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    if (chunk !== '') yield chunk;
  }
  const copy = await driverOf(db).unsafe(`copy ${table} from stdin`).writable();
  await pipeline(Readable.from(chunks(), { objectMode: false }), copy);
}

/** Text must already be as `toStoredText` gives it. */
export function copyLine(fields: readonly CopyField[]): string {
  return fields.map(copyField).join('\t');
}

/** Makes a table that lasts until the transaction ends, with the statistics that planning needs. */
export async function createScratch(db: Db, table: string, query: SQL): Promise<void> {
  await db.execute(sql`create temp table ${sql.identifier(table)} on commit drop as ${query}`);
  await db.execute(sql`analyze ${sql.identifier(table)}`);
}

export async function countOf(db: Db, rows: SQL): Promise<number> {
  return only(await db.execute<{ count: number }>(sql`select count(*)::int from ${rows}`)).count;
}

/** A constant, which PostgreSQL hashes once. A parameter cast to an array would be parsed again for every row. */
export function idArray(ids: readonly number[]): SQL {
  return sql.raw(`'{${ids.join()}}'::bigint[]`);
}

function copyField(value: CopyField): string | number {
  if (typeof value !== 'string') return value ?? '\\N';
  if (!/[\\\t\n\r]/.test(value)) return value;
  return value.replace(/[\\\t\n\r]/g, (special) => copyEscapes[special] ?? special);
}
