import { sql } from 'drizzle-orm';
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
    /** The name and the recipe as `spacedWords` gives them, for searches and blocked words. */
    nameWords: exactText().notNull().default(''),
    recipeWords: exactText().notNull().default(''),
    shared: boolean().notNull().default(false),
    addedAt: moment().notNull(),
  },
  (table) => [
    index('notebook_member').on(table.memberId),
    index('notebook_shared').on(table.guildId).where(sql`shared`),
  ],
);
