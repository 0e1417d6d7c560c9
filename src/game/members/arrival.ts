import { and, eq, sql } from 'drizzle-orm';
import { defineQuery, type Inputs } from '../../db/connection.js';
import { guilds, members, offerNews, removals, seasons } from '../../db/schema/index.js';
import { messages, Refusal } from '../../language/messages.js';
import { itsRunningSeason, type StoredGuild } from '../guilds.js';
import { erasureDigest, type Member, type Server } from './members.js';

const say = messages('arrival', {
  removed:
    'A manager has removed you from WordBank on this server, so you cannot play. /privacy still lets you export or erase your data.',
});

/** All that every interaction needs to know of whoever sent it. */
export interface Arrival {
  /** Their row as it stood then, if they have ever played. */
  readonly member: Member | undefined;
  readonly isRemoved: boolean;
  readonly hasOfferNews: boolean;
}

const selectArrival = defineQuery(
  (db, { guildId, userId, digest }: Inputs<{ guildId: string; userId: string; digest: string }>) =>
    db
      .select({
        guild: guilds,
        season: seasons,
        member: members,
        isRemoved: sql<boolean>`exists (select from ${removals} where guild_id = "guilds"."id" and user_digest = ${digest})`,
        hasOfferNews: sql<boolean>`exists (select from ${offerNews} where user_digest = ${digest})`,
      })
      .from(guilds)
      .leftJoin(seasons, itsRunningSeason)
      .leftJoin(members, and(eq(members.guildId, guilds.id), eq(members.userId, userId)))
      .where(eq(guilds.id, guildId)),
);

/** Their server's rows come along, unless it is new, since a round trip costs more than all that it reads. */
export async function arrive(
  { db, guild: { id } }: Server,
  userId: string,
): Promise<Arrival & { stored?: StoredGuild }> {
  const [found] = await selectArrival(db, { guildId: id, userId, digest: erasureDigest(id, userId) });
  if (!found) return { member: undefined, isRemoved: false, hasOfferNews: false };
  const { guild, season, member, ...flags } = found;
  return { member: member ?? undefined, stored: { guild, season }, ...flags };
}

export function requireInPlay({ isRemoved }: Pick<Arrival, 'isRemoved'>): void {
  if (isRemoved) throw new Refusal(say.removed());
}
