import { randomBytes } from 'node:crypto';
import { and, eq, gte, sql } from 'drizzle-orm';
import { defineQuery, type Inputs } from '../db/connection.js';
import { confirmations } from '../db/schema/index.js';
import { messages, Refusal } from '../language/messages.js';
import type { Wording } from '../language/wording.js';
import { inTransaction, type Player } from './game.js';

const say = messages('confirmations', {
  notYours: 'That prompt belongs to another member, and your click cost nothing. Run {command} for your own.',
  confirmed: 'You have already confirmed this, and that click cost nothing. {whereToLook}',
  cancelled: 'That prompt was cancelled, and your click cost nothing. Run {command} again.',
  expired: 'That prompt has expired, and your click cost nothing. Run {command} again.',
});

export interface Pending {
  readonly id: string;
  readonly expiresAt: Date;
}

interface Advice {
  /** The command that asks again, such as `/brand`. */
  readonly command: string;
  /** Follows "You have already confirmed this". Only a manager's prompt may give a string. */
  readonly whereToLook: Wording | string;
}

type Row = typeof confirmations.$inferSelect;

const insertPending = defineQuery(
  (db, { id, guildId, userId, kind, details, expiresAt }: Inputs<Omit<Row, 'state'>>) =>
    db.insert(confirmations).values({ id, guildId, userId, kind, details, expiresAt }),
);

const closePending = defineQuery((db, given: Inputs<Omit<Row, 'details' | 'expiresAt'> & { now: string }>) =>
  db
    .update(confirmations)
    .set({ state: sql`${given.state}` })
    .where(
      and(
        eq(confirmations.id, given.id),
        eq(confirmations.guildId, given.guildId),
        eq(confirmations.kind, given.kind),
        eq(confirmations.userId, given.userId),
        eq(confirmations.state, 'pending'),
        gte(confirmations.expiresAt, given.now),
      ),
    )
    .returning({ details: confirmations.details }),
);

/** A kind of question that only the member who was asked can answer, once, in time. `Details` must be JSON. */
export class Confirmation<Details> {
  constructor(
    private readonly kind: string,
    private readonly advice: Advice,
  ) {}

  async ask(player: Player, details: Details, delayMs = player.settings.confirmDelayMs): Promise<Pending> {
    const { db, game, guild, userId } = player;
    const pending = {
      id: randomBytes(12).toString('hex'),
      expiresAt: new Date(game.clock().getTime() + delayMs),
    };
    await insertPending(db, { guildId: guild.id, userId, kind: this.kind, details, ...pending });
    return pending;
  }

  /** Uses the confirmation up and does `work`, all or none. */
  confirm<P extends Player, Result>(
    player: P,
    id: string,
    work: (player: P, details: Details) => Promise<Result>,
  ): Promise<Result> {
    return inTransaction(player, async (inside) => work(inside, await this.answer(inside, id, 'confirmed')));
  }

  async cancel(player: Player, id: string): Promise<void> {
    await this.answer(player, id, 'cancelled');
  }

  private async answer(player: Player, id: string, state: 'confirmed' | 'cancelled'): Promise<Details> {
    const { db, guild, userId, now } = player;
    const { kind } = this;
    const [answered] = await closePending(db, {
      id,
      guildId: guild.id,
      kind,
      userId,
      state,
      now: now.toISOString(),
    });
    if (answered) return answered.details as Details;

    const [closed] = await db
      .select({ userId: confirmations.userId, state: confirmations.state })
      .from(confirmations)
      .where(
        and(eq(confirmations.id, id), eq(confirmations.guildId, guild.id), eq(confirmations.kind, kind)),
      );
    const { command, whereToLook } = this.advice;
    if (closed && closed.userId !== userId) {
      throw new Refusal(say.notYours({ command }));
    }
    if (closed?.state === 'confirmed') {
      throw new Refusal(say.confirmed({ whereToLook }));
    }
    throw new Refusal((closed?.state === 'cancelled' ? say.cancelled : say.expired)({ command }));
  }
}
