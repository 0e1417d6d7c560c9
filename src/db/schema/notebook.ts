import { boolean, index, pgTable } from 'drizzle-orm/pg-core';
import { exactText, moment, serialId } from './columns.js';
import { guildId } from './guilds.js';
import { memberId } from './members.js';

/** Recipes that members report from another server. They are unverified, and earn no rank. */
export const notebook = pgTable(
  'notebook',
  {
    id: serialId(),
    guildId: guildId(),
    memberId: memberId(),
    recipe: exactText().notNull(),
    name: exactText().notNull(),
    shared: boolean().notNull().default(false),
    addedAt: moment().notNull(),
  },
  (table) => [index('notebook_member').on(table.memberId)],
);
