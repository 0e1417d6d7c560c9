import { and, desc, eq, or, type SQL, sql } from 'drizzle-orm';
import { parseIngredients } from '../../brand/index.js';
import { contains } from '../../db/matching.js';
import { members, notebook } from '../../db/schema/index.js';
import { spacedWords, wordsOf } from '../../db/search-text.js';
import { InputError } from '../../util/errors.js';
import type { Player } from '../game.js';
import { noneOf } from '../lists/filters.js';
import type { Who } from '../members/members.js';
import { type Page, placeOf } from '../paging.js';
import { holdsBlockedWord } from '../visibility.js';
import { type Entry, ownEntries } from './entries.js';

const PAGE_SIZE = 10;
const MAX_SUGGESTED = 24;

export interface EntryFilters {
  readonly word?: string | undefined;
  readonly ingredient?: string | undefined;
  /** Both the player's own and the server's shared entries, unless given. */
  readonly only?: 'mine' | 'shared' | undefined;
}

type FoundEntry = Entry & Who;

/** Newest first. */
export async function searchEntries(
  player: Player,
  { word, ingredient, only }: EntryFilters,
  page: number,
): Promise<Page<FoundEntry>> {
  const { db } = player;
  const matching = and(
    or(
      only === 'shared' ? undefined : ownEntries(player),
      only === 'mine' ? undefined : await onShow(player),
    ),
    word === undefined ? undefined : holdsWords(word),
    ingredient === undefined
      ? undefined
      : and(
          ...ingredient
            .split(',')
            .filter((one) => one.trim())
            .map(holdsIngredient),
        ),
  );
  const place = placeOf(page, await db.$count(notebook, matching), PAGE_SIZE);
  const rows = await db
    .select({ entry: notebook, userId: members.userId, userName: members.name })
    .from(notebook)
    .innerJoin(members, eq(members.id, notebook.memberId))
    .where(matching)
    .orderBy(desc(notebook.id))
    .limit(PAGE_SIZE)
    .offset(place.offset);
  return { ...place, rows: rows.map(({ entry, ...who }) => ({ ...entry, ...who })) };
}

/** The player's own entries that hold what was typed, and are `shared` or not if that is given. */
export function findOwnEntries(player: Player, typed: string, shared?: boolean): Promise<Entry[]> {
  const text = sql`${notebook.id} || ${notebook.nameWords} || ${notebook.recipeWords}`;
  const holdsTyped = wordsOf(typed).map((term) => sql`strpos(${text}, ${term}) > 0`);
  return player.db
    .select()
    .from(notebook)
    .where(
      and(ownEntries(player), shared === undefined ? undefined : eq(notebook.shared, shared), ...holdsTyped),
    )
    .orderBy(desc(notebook.id))
    .limit(MAX_SUGGESTED);
}

/** Blocked words are checked on every reading, so a word that is blocked later takes its entries out of view. */
async function onShow({ db, guild, settings }: Player): Promise<SQL | undefined> {
  // A removed member can no longer take theirs back.
  const isInPlay = sql`not exists (
    select from members as sharer where sharer.id = "notebook"."member_id" and removed_at is not null
  )`;
  const shared = and(eq(notebook.guildId, guild.id), notebook.shared, isInPlay);
  if (settings.blockedWords.length === 0) return shared;
  // The stored words have lost their symbols, so they only narrow the search. They are safe in a pattern.
  const firstWords = settings.blockedWords.map((entry) => wordsOf(entry)[0] ?? '');
  const suspects = await db
    .select({ id: notebook.id, name: notebook.name, recipe: notebook.recipe })
    .from(notebook)
    .where(and(shared, sql`(${notebook.nameWords} || ${notebook.recipeWords}) ~ ${firstWords.join('|')}`));
  const blocked = suspects.filter(({ name, recipe }) =>
    [name, recipe].some((text) => holdsBlockedWord(settings, text)),
  );
  return and(shared, noneOf(notebook.id, blocked));
}

function holdsWords(text: string): SQL | undefined {
  const terms = wordsOf(text);
  if (terms.length === 0) return contains(notebook.name, text.trim());
  return and(...terms.map((term) => contains(notebook.nameWords, term)));
}

/** `Steak` also finds `cooked_beef`. */
function holdsIngredient(text: string): SQL | undefined {
  const spellings = [text, ...idsOf(text)].map((spelling) => spacedWords(spelling).trimEnd()).filter(Boolean);
  return or(sql`false`, ...spellings.map((spelling) => contains(notebook.recipeWords, spelling)));
}

function idsOf(text: string): string[] {
  const counted = /^\s*\d+\s/.test(text);
  try {
    return parseIngredients(counted ? text : `1 ${text}`).map(({ id, count }) =>
      counted ? `${count} ${id}` : id,
    );
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
