import { index, pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core';
import { guildId } from './guilds.js';
import { memberId } from './members.js';

/** Who owns a Minecraft account's imported history: a member without a user, until it is linked. */
export const accounts = pgTable(
  'accounts',
  { guildId: guildId(), account: uuid().notNull(), memberId: memberId() },
  (table) => [
    primaryKey({ columns: [table.guildId, table.account] }),
    index('accounts_member').on(table.memberId),
  ],
);
