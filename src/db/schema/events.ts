import { pgTable, text } from 'drizzle-orm/pg-core';
import { exactText, moment, serialId } from './columns.js';
import { guildId } from './guilds.js';

export const events = pgTable('events', {
  id: serialId(),
  guildId: guildId(),
  kind: text().notNull(),
  title: exactText().notNull(),
  startsAt: moment().notNull(),
  endsAt: moment().notNull(),
});
