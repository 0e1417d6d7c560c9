import { sql } from 'drizzle-orm';
import { defineStatement, only } from '../../db/connection.js';
import type { Game } from '../game.js';
import type { Lane } from './posts.js';
import { channelFor, isReady, routed, sameChannel } from './routing.js';

interface DueWork {
  readonly schedules: boolean;
  readonly events: boolean;
  /** The channels with something to post, on every shard. */
  readonly lanes: readonly Lane[];
}

const now = sql.placeholder('now');

/** If any row of a kind may go, its oldest may. Routing them all each second would make a backlog costly. */
const oldestOfEachKind = sql`(
  select guild_id, kind, post_id, min(created_at) as created_at from outbox where post_id is null group by 1, 2, 3
)`;

const selectDueWork = defineStatement<{ now: string }, DueWork>(sql`
  with lanes as (
    select guild_id, audience from posts join guilds on guilds.id = guild_id
    where due_at <= ${now} and ${channelFor(sql`audience`)} is not null
    union
    select guild_id, audience from ${routed(oldestOfEachKind)}
    where ${isReady} and not exists (select from posts where ${sameChannel})
  )
  select
    exists (select from schedules where due_at <= ${now}) as schedules,
    exists (select from events where outcome is null and due_at <= ${now}) as events,
    (select coalesce(json_agg(json_build_object('guildId', guild_id, 'audience', audience)), '[]') from lanes) as lanes`);

/** One query, however many servers there are. */
export async function findDueWork({ db, clock }: Game): Promise<DueWork> {
  return only(await selectDueWork(db, { now: clock().toISOString() }));
}
