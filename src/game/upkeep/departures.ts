import { and, eq, isNull } from 'drizzle-orm';
import { guilds } from '../../db/schema/index.js';
import type { Game } from '../game.js';
import { daysAgo } from './prune.js';

/** How long a server's data waits for the bot to be invited back. */
export const KEPT_DAYS = 30;

/** Whether the bot is in a server, or `undefined` when that is for another process to say. */
export type Presence = (guildId: string) => boolean | undefined;

/** Records who has removed the bot and who has invited it back. Gives the servers whose time is up. */
export async function recordDepartures(game: Game, isIn: Presence): Promise<string[]> {
  const { db, clock, log } = game;
  const overdue: string[] = [];
  for (const { id, leftAt } of await db.select({ id: guilds.id, leftAt: guilds.leftAt }).from(guilds)) {
    const present = isIn(id);
    if (present && leftAt) await db.update(guilds).set({ leftAt: null }).where(eq(guilds.id, id));
    if (present !== false) continue;
    if (leftAt === null) {
      await db
        .update(guilds)
        .set({ leftAt: clock() })
        .where(and(eq(guilds.id, id), isNull(guilds.leftAt)));
      log.warn(
        { server: id },
        `The bot is not in a server. Its data goes in ${KEPT_DAYS} days, unless it invites the bot back.`,
      );
    } else if (leftAt <= daysAgo(game, KEPT_DAYS)) overdue.push(id);
  }
  return overdue;
}
