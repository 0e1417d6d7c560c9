import { index, pgTable, text } from 'drizzle-orm/pg-core';
import { jsonText, moment } from './columns.js';
import { guildId } from './guilds.js';

/** Something a member asked for and has yet to confirm. */
export const confirmations = pgTable(
  'confirmations',
  {
    id: text().primaryKey(),
    guildId: guildId(),
    userId: text().notNull(),
    kind: text().notNull(),
    details: jsonText().notNull(),
    state: text().$type<'pending' | 'confirmed' | 'cancelled'>().notNull().default('pending'),
    expiresAt: moment().notNull(),
  },
  (table) => [index('confirmations_expiry').on(table.expiresAt)],
);

/** The filters behind a list's buttons. They may hold a key, which a `custom_id` must not. */
export const views = pgTable(
  'views',
  {
    id: text().primaryKey(),
    guildId: guildId(),
    userId: text().notNull(),
    filters: jsonText().notNull(),
    savedAt: moment().notNull(),
  },
  (table) => [index('views_age').on(table.savedAt)],
);
