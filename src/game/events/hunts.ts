import { and, eq, isNull, or, sql } from 'drizzle-orm';
import { canProduce } from '../../brand/index.js';
import { defineQuery, type Inputs, only } from '../../db/connection.js';
import { toStoredText } from '../../db/exact-text.js';
import { brands, events, finds, members } from '../../db/schema/index.js';
import type { Use } from '../discoveries/record-use.js';
import type { Scope, Season } from '../game.js';
import type { BrandRow } from '../items/items.js';
import { changeBalance, type Who, whoColumns } from '../members/members.js';
import type { Announcements } from '../outbox/kinds.js';
import { enqueue } from '../outbox/outbox.js';
import { searchText } from '../search.js';
import { announceStage, type GameEvent, isOn, type Moment, momentOf } from './events.js';

export interface WonHunt {
  readonly title: string;
  readonly reward: number;
}

interface Win {
  readonly event: GameEvent;
  readonly winner: Who;
  readonly brand: BrandRow | null;
}

interface Answer extends Moment {
  readonly memberId: number;
  readonly seasonId: number;
  readonly name: string;
  readonly search: string;
  readonly words: readonly string[];
  readonly colour: number;
  readonly length: number;
}

/** A second finder waits on the row's lock, and then finds the hunt over. */
const lockAnswered = defineQuery((db, answer: Inputs<Answer>) => {
  const hasBrand = sql`exists (
    select from ${finds} where member_id = ${answer.memberId} and season_id = ${answer.seasonId} and brand_id = (
      select id from ${brands}
      where season_id = ${answer.seasonId} and brands.search = ${answer.search} and name = ${answer.name}
    )
  )`;
  const { id, guildId, title, reward, startAnnounced } = events;
  return db
    .select({ id, guildId, title, reward, startAnnounced })
    .from(events)
    .where(
      and(
        isOn(answer),
        eq(events.kind, 'hunt'),
        or(isNull(events.search), sql`${events.search} = any(${answer.words}::text[])`),
        or(isNull(events.colour), eq(events.colour, answer.colour)),
        or(isNull(events.length), eq(events.length, answer.length)),
        sql`not (${events.newOnly} and ${hasBrand})`,
      ),
    )
    .orderBy(events.id)
    .for('no key update');
});

/** Ends each open hunt that this use answers, and pays its reward. Call it in the use's transaction, before the use is recorded. */
export async function claimHunts(scope: Scope, { named, memberId, itemId }: Use): Promise<WonHunt[]> {
  const { db, guild, season, now } = scope;
  const hunts = await lockAnswered(db, {
    memberId,
    ...momentOf(scope),
    seasonId: season.id,
    name: toStoredText(named.name),
    search: toStoredText(searchText(named.name)),
    words: named.words.map((word) => toStoredText(searchText(word))),
    colour: named.colour,
    length: named.length,
  });

  const won: WonHunt[] = [];
  for (const hunt of hunts) {
    const reward = hunt.reward ?? 0;
    await db.update(events).set({ outcome: 'won', winnerId: memberId }).where(eq(events.id, hunt.id));
    await changeBalance(scope, { memberId, amount: reward, reason: 'hunt' });
    if (!hunt.startAnnounced) await announceStage(db, hunt, 'start', now);
    const details = { eventId: hunt.id, seasonId: season.id, name: named.name, itemId };
    await enqueue(db, { guildId: guild.id, kind: 'winner', details, createdAt: now });
    won.push({ title: hunt.title, reward });
  }
  return won;
}

/** Those of the events that are hunts which no key could win under the rules. */
export async function unwinnableHunts(
  candidates: readonly GameEvent[],
  { rules, secret }: Pick<Season, 'rules' | 'secret'>,
): Promise<GameEvent[]> {
  const unwinnable: GameEvent[] = [];
  for (const hunt of candidates.filter(({ kind }) => kind === 'hunt')) {
    const wanted = {
      word: hunt.word ?? undefined,
      colour: hunt.colour ?? undefined,
      length: hunt.length ?? undefined,
    };
    if (!(await canProduce(rules, wanted, { secret: secret || undefined }))) unwinnable.push(hunt);
  }
  return unwinnable;
}

export async function loadWin(
  { db }: Scope,
  { eventId, seasonId, name }: Announcements['winner'],
): Promise<Win> {
  return only(
    await db
      .select({ event: events, winner: whoColumns, brand: brands })
      .from(events)
      .leftJoin(members, eq(members.id, events.winnerId))
      .leftJoin(
        brands,
        and(eq(brands.seasonId, seasonId), eq(brands.search, searchText(name)), eq(brands.name, name)),
      )
      .where(eq(events.id, eventId)),
  );
}
