import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { type SQL, sql } from 'drizzle-orm';
import { type Db, driverOf, only } from '../../db/connection.js';

const COPY_CHUNK_LENGTH = 64 * 1024;
const copyEscapes: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

export type CopyRow = readonly (string | number | undefined)[];

/** Streams rows into a table. Text must already be as `toStoredText` gives it. */
export async function copyInto(
  db: Db,
  table: string,
  rows: AsyncIterable<CopyRow> | Iterable<CopyRow>,
): Promise<void> {
  const copy = await driverOf(db).unsafe(`copy ${table} from stdin`).writable();
  await pipeline(Readable.from(copyChunks(rows), { objectMode: false }), copy);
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

async function* copyChunks(rows: AsyncIterable<CopyRow> | Iterable<CopyRow>): AsyncGenerator<string> {
  let chunk = '';
  for await (const row of rows) {
    chunk += `${row.map(copyField).join('\t')}\n`;
    if (chunk.length < COPY_CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}

function copyField(value: CopyRow[number]): string | number {
  if (typeof value !== 'string') return value ?? '\\N';
  if (!/[\\\t\n\r]/.test(value)) return value;
  return value.replace(/[\\\t\n\r]/g, (special) => copyEscapes[special] ?? special);
}
