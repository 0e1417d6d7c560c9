import { hash } from 'node:crypto';
import { and, eq, type SQL, sql } from 'drizzle-orm';
import {
  type Db,
  defineQuery,
  defineStatement,
  type Inputs,
  only,
  runPrepared,
} from '../../db/connection.js';
import { toStoredText } from '../../db/exact-text.js';
import { accounts, erasures, type LedgerReason, ledger, members, removals } from '../../db/schema/index.js';
import type { Player, Scope } from '../game.js';

export type Member = typeof members.$inferSelect;

/** As much of a scope as the command line has. */
export interface Server {
  readonly db: Db;
  readonly guild: { readonly id: string };
}

/** How to name a member: by Discord user, else by imported Minecraft account, else not at all. */
export interface Who {
  readonly userId: string | null;
  readonly userName: string | null;
  readonly account?: string | null;
}

/** Selects a `Who` in a query that joins `members`. */
export const whoColumns = {
  userId: sql<string | null>`${members.userId}`,
  userName: sql`${members.name}`.mapWith(members.name) as SQL<string | null>,
  account: sql<string | null>`(select min(account::text) from ${accounts} where member_id = "members"."id")`,
};

/** No member has this id, so someone who has never played has empty lists, and gets no row for being looked at. */
export const NOBODY = 0;

export function erasureDigest(guildId: string, userId: string): string {
  return hash('sha256', `${guildId} ${userId}`);
}

const selectMember = defineQuery((db, { guildId, userId }: Inputs<{ guildId: string; userId: string }>) =>
  db
    .select()
    .from(members)
    .where(and(eq(members.guildId, guildId), eq(members.userId, userId))),
);

export async function findMember({ db, guild }: Server, userId: string): Promise<Member | undefined> {
  const [member] = await selectMember(db, { guildId: guild.id, userId });
  return member;
}

/** The member, who on first sight gets the starting balance, unless they had it before an erasure. */
export async function ensureMember(
  scope: Scope & Partial<Player>,
  userId: string,
  name = scope.userId === userId ? scope.userName : undefined,
): Promise<Member> {
  const known = await findMember(scope, userId);
  if (known) return known;

  const { db, guild, settings, now } = scope;
  const digest = erasureDigest(guild.id, userId);
  await runPrepared(
    db,
    sql`
      with erasure as (
        select from ${erasures}
        where guild_id = ${guild.id} and user_digest = ${digest}
      ), newcomer as (
        insert into ${members} (guild_id, user_id, name, balance, removed_at)
        values (
          ${guild.id}, ${userId}, ${name === undefined ? null : toStoredText(name)},
          case when exists (select from erasure) then 0 else ${settings.economy.startingBalance}::bigint end,
          (select at from ${removals} where guild_id = ${guild.id} and user_digest = ${digest})
        )
        on conflict do nothing
        returning id, balance
      )
      insert into ${ledger} (member_id, amount, reason, at)
      select id, balance, 'start', ${now.toISOString()} from newcomer where balance > 0`,
  );
  return only([await findMember(scope, userId)].filter((member) => member !== undefined));
}

interface BalanceChange {
  readonly memberId: number;
  readonly amount: number;
  readonly reason: LedgerReason;
  readonly itemId?: number;
}

const given = sql.placeholder;

const storeChange = defineStatement<Record<keyof BalanceChange | 'at', unknown>, { balance: string }>(sql`
  with changed as (
    update ${members} set balance = balance + ${given('amount')}
    where id = ${given('memberId')} and user_id is not null and balance + ${given('amount')} >= 0
    returning id, balance
  ), entry as (
    insert into ${ledger} (member_id, amount, reason, item_id, at)
    select id, ${given('amount')}, ${given('reason')}, ${given('itemId')}, ${given('at')} from changed
  )
  select balance from changed`);

/** Changes a balance and writes its ledger entry. Gives the new balance, or `undefined` if there is too little. */
export async function changeBalance({ db, now }: Scope, change: BalanceChange): Promise<number | undefined> {
  const [changed] = await storeChange(db, {
    at: now.toISOString(),
    ...change,
    itemId: change.itemId ?? null,
  });
  return changed && Number(changed.balance);
}
