import { and, desc, eq, isNull } from 'drizzle-orm';
import { type Rules, serverSecret, usesSecret } from '../brand/index.js';
import { type Db, only } from '../db/connection.js';
import { seasons } from '../db/schema/index.js';
import { messages, Refusal } from '../language/messages.js';
import type { Game, Scope, Season, SeasonRow } from './game.js';
import type { RulesVersion } from './rulebooks.js';

const say = messages('seasons', {
  unknown: 'There is no season {season}. This server is in season {running}.',
});

export interface LiveRules extends RulesVersion {
  readonly rules: Rules;
  readonly drawnIn: number;
}

/** The rules in the config files, as they would apply to one server. Its last draw of fresh brands carries over. */
export function liveRules(
  game: Game,
  { guildId, drawnIn }: Pick<SeasonRow, 'guildId' | 'drawnIn'>,
): LiveRules {
  const { rules } = game.config.current;
  const secret = usesSecret(rules) ? serverSecret(game.config.secret, guildId, drawnIn) : '';
  return { rules, rulebookId: game.rulebooks.idOf(rules), secret, drawnIn };
}

export function sameRules(a: RulesVersion, b: RulesVersion): boolean {
  return a.rulebookId === b.rulebookId && a.secret === b.secret;
}

export async function openSeason(game: Game, db: Db, row: SeasonRow): Promise<Season> {
  return Object.assign({}, row, await game.rulebooks.open(db, row));
}

/** Begins a server's first season, or gives the live rules to a running one in which nothing has been found. */
export function adoptRules(game: Game, guildId: string, live: LiveRules): Promise<SeasonRow> {
  const { rulebookId, secret, drawnIn } = live;
  const running = and(eq(seasons.guildId, guildId), isNull(seasons.endedAt));
  return game.db.transaction(async (db) => {
    await game.rulebooks.store(db, live.rules);
    await db
      .insert(seasons)
      .values({ guildId, number: 1, rulebookId, secret, startedAt: game.clock() })
      .onConflictDoNothing();
    await db
      .update(seasons)
      .set({ rulebookId, secret, stagedNotice: null })
      // A season with fresh brands may have begun since `live` was worked out.
      .where(and(running, eq(seasons.keyCount, 0), eq(seasons.drawnIn, drawnIn)));
    return only(await db.select().from(seasons).where(running));
  });
}

/** The season with that number, or the running one. */
export async function findSeason(
  { game, db, guild, season }: Scope,
  number: number | undefined,
): Promise<Season> {
  if (number === undefined || number === season.number) return season;
  const [row] = await db
    .select()
    .from(seasons)
    .where(and(eq(seasons.guildId, guild.id), eq(seasons.number, Math.min(number, season.number + 1))));
  if (!row) throw new Refusal(say.unknown({ season: number, running: season.number }));
  return openSeason(game, db, row);
}

/** The earlier season whose known keys keep their brands in this one. */
export async function keptSeason({ game, db }: Scope, { keptFromId }: Season): Promise<Season | undefined> {
  if (keptFromId === null) return undefined;
  return openSeason(game, db, only(await db.select().from(seasons).where(eq(seasons.id, keptFromId))));
}

/** Newest first. */
export function listSeasons({ db, guild }: Scope): Promise<SeasonRow[]> {
  return db.select().from(seasons).where(eq(seasons.guildId, guild.id)).orderBy(desc(seasons.number));
}
