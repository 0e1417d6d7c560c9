import { sql } from 'drizzle-orm';
import {
  boolean,
  doublePrecision,
  index,
  integer,
  pgTable,
  primaryKey,
  smallint,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import type { Rarity } from '../../brand/index.js';
import { exactText, moment, serialId, wholeNumber } from './columns.js';
import { guildId, seasonId } from './guilds.js';

// `uses` is the record; the other tables are totals kept current from it, so that no lookup counts it.
// The big tables have no foreign keys: checking them would take most of an import's time.

export const uses = pgTable(
  'uses',
  {
    id: wholeNumber().notNull().generatedByDefaultAsIdentity(),
    seasonId: wholeNumber().notNull(),
    keyId: wholeNumber().notNull(),
    memberId: wholeNumber().notNull(),
    /** A namespaced item id. */
    material: text().notNull(),
    /** Null for a use imported from the plugin. */
    itemId: wholeNumber(),
    /** The Minecraft account of an imported use. */
    account: uuid(),
    /** The `id` of an imported use in the plugin's table, by which a later import knows it. */
    pluginId: wholeNumber(),
    usedAt: moment().notNull(),
  },
  (table) => [primaryKey({ columns: [table.seasonId, table.id] }), index('uses_member').on(table.memberId)],
);

/** A row is a first discovery. */
export const brands = pgTable(
  'brands',
  {
    id: serialId(),
    seasonId: wholeNumber().notNull(),
    /** With its § code. */
    name: exactText().notNull(),
    /** The name as `searchText` gives it. */
    search: exactText().notNull(),
    colour: smallint().notNull(),
    length: smallint().notNull(),
    wordIds: wholeNumber().array().notNull(),
    rarity: text().$type<Rarity>().notNull(),
    oneIn: doublePrecision().notNull(),
    finderId: wholeNumber().notNull(),
    foundAt: moment().notNull(),
    hidden: boolean().notNull().default(false),
  },
  (table) => [
    unique('brands_name').on(table.seasonId, table.search, table.name),
    // The columns after `id` let a filtered list pass its earlier pages without reading their rows.
    index('brands_found').on(table.seasonId, table.foundAt, table.id, table.colour, table.rarity),
    index('brands_kind').on(
      table.seasonId,
      table.rarity,
      table.colour,
      table.length,
      table.id,
      table.foundAt,
    ),
    // Every search reads the index's pending list, so it is kept short.
    index('brands_words').using('gin', table.wordIds).with({ gin_pending_list_limit: 256 }),
    index('brands_hidden').on(table.seasonId).where(sql`hidden`),
  ],
);

/** A key has a second row only when imported history recorded another name for it. */
export const keys = pgTable(
  'keys',
  {
    id: serialId(),
    seasonId: wholeNumber().notNull(),
    /** From 1 to the season's `keyCount` with no gap, so any page of keys is an index range. */
    position: integer().notNull(),
    key: exactText().notNull(),
    brandId: wholeNumber().notNull(),
    uses: integer().notNull(),
    lastUsedAt: moment().notNull(),
  },
  (table) => [
    unique('keys_key').on(table.seasonId, table.key, table.brandId),
    unique('keys_position').on(table.seasonId, table.position),
    index('keys_brand').on(table.brandId, table.position),
  ],
);

/** One member's uses of one key. */
export const finds = pgTable(
  'finds',
  {
    memberId: wholeNumber().notNull(),
    seasonId: wholeNumber().notNull(),
    brandId: wholeNumber().notNull(),
    keyId: wholeNumber().notNull(),
    uses: integer().notNull(),
    materials: text().array().notNull(),
    firstUsedAt: moment().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.memberId, table.seasonId, table.brandId, table.keyId] }),
    index('finds_key').on(table.keyId),
  ],
);

/**
 * The brands that a member has found or bought, with what lists filter and sort them by.
 * The indexes hold all that a page needs, so a list passes or counts rows without reading them.
 */
export const collected = pgTable(
  'collected',
  {
    memberId: wholeNumber().notNull(),
    seasonId: wholeNumber().notNull(),
    brandId: wholeNumber().notNull(),
    /** Of their first use or purchase. */
    at: moment().notNull(),
    oneIn: doublePrecision().notNull(),
    colour: smallint().notNull(),
    rarity: text().$type<Rarity>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.memberId, table.seasonId, table.brandId] }),
    index('collected_time').on(
      table.memberId,
      table.seasonId,
      table.at,
      table.brandId,
      table.colour,
      table.rarity,
    ),
    index('collected_odds').on(table.memberId, table.seasonId, table.oneIn, table.brandId),
  ],
);

/** The word-list entries found in a season, each with the number of brands that hold it. */
export const words = pgTable(
  'words',
  {
    id: serialId(),
    seasonId: seasonId(),
    word: exactText().notNull(),
    search: exactText().notNull(),
    brands: integer().notNull(),
    finderId: wholeNumber().notNull(),
    foundAt: moment().notNull(),
  },
  (table) => [unique('words_word').on(table.seasonId, table.word)],
);

/** The words of a member's finds, each with the key that first gave it to them. */
export const knownWords = pgTable(
  'known_words',
  {
    memberId: wholeNumber().notNull(),
    seasonId: wholeNumber().notNull(),
    wordId: wholeNumber().notNull(),
    keyId: wholeNumber().notNull(),
    learnedAt: moment().notNull(),
  },
  (table) => [primaryKey({ columns: [table.memberId, table.seasonId, table.wordId] })],
);

/** How many of a season's brands stand on each shelf, so that a list finds a page without passing the others. */
export const tallies = pgTable(
  'tallies',
  {
    seasonId: seasonId(),
    /** Every brand is counted once in each. See `shelves.ts` in the game. */
    shelving: text().$type<'time' | 'odds' | 'name'>().notNull(),
    shelf: integer().notNull(),
    colour: smallint().notNull(),
    rarity: text().$type<Rarity>().notNull(),
    brands: integer().notNull(),
  },
  (table) => [
    primaryKey({
      name: 'tallies_shelf',
      columns: [table.seasonId, table.shelving, table.shelf, table.colour, table.rarity],
    }),
  ],
);

/** A member's totals for a period. A brand or word counts in the period in which it was new to them. */
export const standings = pgTable(
  'standings',
  {
    guildId: guildId(),
    /** See `periods.ts` in the game. */
    period: text().notNull(),
    memberId: wholeNumber().notNull(),
    firsts: integer().notNull(),
    brands: integer().notNull(),
    wordsKnown: integer().notNull().default(0),
    wordsFirst: integer().notNull().default(0),
    rarestBrandId: wholeNumber().notNull(),
    rarestOneIn: doublePrecision().notNull(),
  },
  (table) => [primaryKey({ columns: [table.guildId, table.period, table.memberId] })],
);
