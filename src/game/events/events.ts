import { and, eq, gt, isNull, lte, or, type SQL } from 'drizzle-orm';
import { type Db, only } from '../../db/connection.js';
import { events } from '../../db/schema/index.js';
import { InputError } from '../../support/errors.js';
import { recordAudit } from '../audit.js';
import { type Game, inTransaction, type Player, type Scope } from '../game.js';
import { type Announcements, enqueue } from '../outbox.js';

export type GameEvent = typeof events.$inferSelect;

/** Matches the server's events that have begun and are not over, whether or not that has been announced. */
export function isOn(scope: Scope): SQL | undefined {
  return and(isOpen(scope), lte(events.startsAt, scope.now));
}

export function eventsNowOn(scope: Scope): Promise<GameEvent[]> {
  return scope.db.select().from(events).where(isOn(scope)).orderBy(events.startsAt, events.id);
}

/** Those that are on or still to come. */
export function openEvents(scope: Scope): Promise<GameEvent[]> {
  return scope.db.select().from(events).where(isOpen(scope)).orderBy(events.startsAt, events.id);
}

export async function loadEvent({ db }: Game, id: number): Promise<GameEvent> {
  return only(await db.select().from(events).where(eq(events.id, id)));
}

/** The public hears of it only if the event had begun. */
export function cancelEvent(manager: Player, id: number): Promise<GameEvent> {
  return inTransaction(manager, async (inside) => {
    const { db, now } = inside;
    const [event] = await db
      .update(events)
      .set({ outcome: 'cancelled' })
      .where(and(eq(events.id, id), isOpen(inside)))
      .returning();
    if (!event)
      throw new InputError(
        `No event #${id} is on or to come. /wordbank-admin event list shows those that are.`,
      );
    if (event.startAnnounced) await announceStage(db, event, 'end', now);
    await recordAudit(inside, { action: 'event cancel', summary: `Cancelled ${event.kind} #${id}` });
    return event;
  });
}

export function announceStage(
  db: Db,
  { id, guildId }: Pick<GameEvent, 'id' | 'guildId'>,
  stage: Announcements['event']['stage'],
  createdAt: Date,
): Promise<void> {
  return enqueue(db, { guildId, kind: 'event', details: { eventId: id, stage }, createdAt });
}

function isOpen({ guild, now }: Scope): SQL | undefined {
  return and(
    eq(events.guildId, guild.id),
    isNull(events.outcome),
    or(isNull(events.endsAt), gt(events.endsAt, now)),
  );
}
