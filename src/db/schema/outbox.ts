import { index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { jsonText, moment, serialId } from './columns.js';
import { guildId } from './guilds.js';

/** Announcements, each written in the same transaction as its cause. */
export const outbox = pgTable(
  'outbox',
  {
    id: serialId(),
    guildId: guildId(),
    kind: text().notNull(),
    details: jsonText().notNull(),
    attempts: integer().notNull().default(0),
    createdAt: moment().notNull(),
  },
  (table) => [index('outbox_guild').on(table.guildId, table.kind)],
);
