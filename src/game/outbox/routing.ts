import { type SQL, sql } from 'drizzle-orm';
import { kinds } from './kinds.js';
import { ownRowName } from './timetable.js';

const routes = sql
  .join(
    Object.entries(kinds).map(
      ([kind, { audience, orElse, schedule }]) =>
        sql`(${kind}, ${audience}, ${orElse ?? audience}, ${schedule ?? null}::text)`,
    ),
    sql`, `,
  )
  .inlineParams();

/** The channel that a row of `guilds` has chosen for an audience, or null. Roles go by the server's id. */
export function channelFor(audience: SQL): SQL<string | null> {
  return sql`case ${audience}
    when 'public' then public_channel_id when 'staff' then staff_channel_id when 'roles' then guilds.id end`;
}

/**
 * Each of these outbox rows that is of a known kind, with where it goes and whether it may go:
 * `audience`; `channel_id`, null until one is set; `released`, once its schedule has run;
 * and `stranded`, while that schedule is off or the bot is out of the server.
 */
export const routed = (rows: SQL): SQL => sql`(
  select outbox.*, audience, ${channelFor(sql`audience`)} as channel_id,
    schedule is null or outbox.created_at <= ran_at as released,
    left_at is not null or (schedule is not null and cron is null) as stranded
  from ${rows} as outbox
  join guilds on guilds.id = guild_id
  join (values ${routes}) as route (kind, first_choice, second_choice, schedule) using (kind)
  cross join lateral (
    select case when ${channelFor(sql`first_choice`)} is null then second_choice else first_choice end as audience
  ) as chosen
  left join lateral (
    select cron, ran_at from schedules where name in (schedule, ${ownRowName(sql`schedule`, sql`guilds.id`)})
    order by schedules.guild_id nulls last limit 1
  ) as times on true
) as routed`;

export const routedRows: SQL = routed(sql`outbox`);

/** Matches the `routedRows` that a new post may take. */
export const isReady: SQL = sql`post_id is null and released and routed.channel_id is not null`;

/** Matches the `posts` of a routed row's channel. */
export const sameChannel: SQL = sql`posts.guild_id = routed.guild_id and posts.audience = routed.audience`;
