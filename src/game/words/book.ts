import { and, asc, count, desc, eq, type SQL, sql } from 'drizzle-orm';
import { type KeyPart, type KnownKey, partOf } from '../../brand/parts.js';
import { only } from '../../db/connection.js';
import { contains } from '../../db/matching.js';
import { brands, keys, members, words } from '../../db/schema/index.js';
import type { Scope } from '../game.js';
import { type Who, whoColumns } from '../members/members.js';
import { offsetOf, PAGE_SIZE, type Page, placeOf } from '../paging.js';
import { searchText } from '../search.js';
import { type Knower, lessonOf } from './known-keys.js';

export type BookOrder = 'newest' | 'name' | 'firsts';

export interface KnownWord {
  readonly id: number;
  readonly word: string;
  readonly search: string;
  /** The key that first gave it to the member. */
  readonly keyId: number;
}

export interface BookEntry {
  readonly word: string;
  /** The characters that give it, if today's rules explain it. */
  readonly part: KeyPart | undefined;
  readonly bought: boolean;
  readonly finder: Who;
}

export interface WordBook extends Page<BookEntry> {
  readonly progress: { readonly mine: number; readonly server: number; readonly of: number };
}

/** The member's words: word_id, key_id, learned_at and bought. */
export function bookOf({ memberId, season }: Knower): SQL {
  const theirs = sql`member_id = ${memberId} and season_id = ${season.id}`;
  return sql`(
    select word_id, coalesce(used.key_id, sold.key_id) as key_id, coalesce(learned_at, bought_at) as learned_at,
      learned_at is null or (bought_at <= learned_at) is true as bought
    from (select * from known_words where ${theirs}) as used
    full join (
      select distinct on (word_id) word_id, key_id, bought_at
      from purchases, unnest((select word_ids from brands where id = brand_id)) as word_id
      where ${theirs} order by word_id, bought_at
    ) as sold using (word_id)
  ) as book`;
}

const inBook = sql`book.word_id = ${words.id}`;
const wordColumns = {
  id: words.id,
  word: words.word,
  search: words.search,
  keyId: sql`book.key_id`.mapWith(Number),
};
const newestFirst = [desc(sql`book.learned_at`), asc(words.search), asc(words.id)];

/** Those of the member's words whose row of `words` passes `where`, newest first. */
export function findKnownWords(
  { db }: Scope,
  knower: Knower,
  where: SQL,
  limit: number,
): Promise<KnownWord[]> {
  return db
    .select(wordColumns)
    .from(words)
    .innerJoin(bookOf(knower), inBook)
    .where(and(eq(words.seasonId, knower.season.id), where))
    .orderBy(...newestFirst)
    .limit(limit);
}

/** What the keys that first gave these words teach, by the id of the key. */
export async function lessonsBehind(
  { db }: Scope,
  { season }: Knower,
  known: readonly KnownWord[],
): Promise<Map<number, KnownKey | undefined>> {
  const stored = await db
    .select({ id: keys.id, key: keys.key, name: brands.name })
    .from(keys)
    .innerJoin(brands, eq(brands.id, keys.brandId))
    .where(sql`${keys.id} = any(${sql.param(known.map(({ keyId }) => keyId))}::bigint[])`);
  return new Map(stored.map((row) => [row.id, lessonOf(season, row)]));
}

export async function readWordBook(
  scope: Scope,
  knower: Knower,
  { search = '', order }: { readonly search?: string | undefined; readonly order: BookOrder },
  page: number,
): Promise<WordBook> {
  const { db } = scope;
  const { season, memberId } = knower;
  const inSeason = eq(words.seasonId, season.id);
  const listed = and(
    contains(words.search, searchText(search)),
    order === 'firsts' ? eq(words.finderId, memberId) : undefined,
  );
  const sorted = order === 'name' ? [words.search, words.id] : newestFirst;
  // One statement, since putting the book together costs more than counting and paging it.
  const book = db
    .$with('book', { wordId: sql`word_id`.as('word_id') })
    .as(sql`select * from ${bookOf(knower)}`);
  const counts = db.$with('counts').as(
    db
      .select({
        total: sql`count(*) filter (where ${and(inBook, listed)})`.mapWith(Number).as('total'),
        mine: count(sql`book.word_id`).as('mine'),
        server: count().as('server'),
      })
      .from(words)
      .leftJoin(book, inBook)
      .where(inSeason),
  );
  const onPage = sql`(
    select book.* from book join words on ${inBook} where ${and(inSeason, listed)}
    order by ${sql.join(sorted, sql`, `)} limit ${PAGE_SIZE} offset ${offsetOf(page, sql`(select total from counts)`)}
  ) as book`;
  const joined = await db
    .with(book, counts)
    .select({
      totals: { total: counts.total, mine: counts.mine, server: counts.server },
      entry: { id: words.id, word: words.word, search: words.search },
      keyId: wordColumns.keyId,
      bought: sql<boolean>`book.bought`,
      finder: whoColumns,
    })
    .from(counts)
    .leftJoin(onPage, sql`true`)
    .leftJoin(words, inBook)
    .leftJoin(members, eq(members.id, words.finderId))
    .orderBy(...sorted);
  const { total, mine, server } = only(joined).totals;
  const place = placeOf(page, total);
  const found = joined.flatMap(({ entry, finder, ...row }) =>
    entry && finder ? { ...row, ...entry, finder } : [],
  );

  const lessons = await lessonsBehind(scope, knower, found);
  const rows = found.map(({ word, keyId, bought, finder }) => {
    const lesson = lessons.get(keyId);
    const slot =
      lesson && season.rules.scheme === 'keys' ? season.rules.words[lesson.words.indexOf(word)] : undefined;
    return { word, bought, finder, part: lesson && slot && partOf(lesson.key, slot) };
  });
  // Imported and kept brands can hold more than today's rules reach.
  return { ...place, rows, progress: { mine, server, of: Math.max(server, season.odds.words) } };
}
