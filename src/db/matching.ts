import { type Column, type SQL, sql } from 'drizzle-orm';
import { toStoredText } from './exact-text.js';

/** An index range over an `exactText` column. */
export function startsWith(column: Column, prefix: string): SQL {
  const stored = toStoredText(prefix);
  return sql`(${column} >= ${stored} and ${column} < ${`${stored}\u{10FFFF}`})`;
}

/** Substring search in an `exactText` column, where `%` and `_` mean themselves. */
export function contains(column: Column, part: string): SQL {
  return sql`strpos(${column}, ${toStoredText(part)}) > 0`;
}
