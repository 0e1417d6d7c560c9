import { sql } from 'drizzle-orm';
import { boolean, index, integer, pgTable, smallint, text } from 'drizzle-orm/pg-core';
import { exactText, moment, serialId, wholeNumber } from './columns.js';
import { guildId } from './guilds.js';

export const events = pgTable(
  'events',
  {
    id: serialId(),
    guildId: guildId(),
    kind: text().$type<'announcement' | 'discount' | 'hunt'>().notNull(),
    title: exactText().notNull(),
    message: exactText(),
    pingRoleId: text(),
    startsAt: moment().notNull(),
    /** Only an announcement may have no end. */
    endsAt: moment(),
    /** The gap between an announcement's posts, as an ISO 8601 duration. */
    repeat: text(),
    /** A discount's. */
    percent: smallint(),
    /** A hunt's, down to `reward`. A brand must match each one that is set. */
    word: exactText(),
    /** The word as `searchText` gives it. */
    search: exactText(),
    colour: smallint(),
    length: smallint(),
    reward: integer(),
    startAnnounced: boolean().notNull().default(false),
    /** When it next has something to announce. */
    dueAt: moment().notNull(),
    /** Null until it is over. */
    outcome: text().$type<'ended' | 'won' | 'cancelled'>(),
    winnerId: wholeNumber(),
  },
  (table) => [
    index('events_guild').on(table.guildId, table.outcome),
    index('events_due').on(table.dueAt).where(sql`outcome is null`),
  ],
);
