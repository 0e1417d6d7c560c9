import { eq, sql, TransactionRollbackError } from 'drizzle-orm';
import type { Db } from '../../db/connection.js';
import { insertInBulk } from '../../db/indexes.js';
import { allowLongWork } from '../../db/long-work.js';
import { guilds } from '../../db/schema/index.js';
import type { Game, Scope } from '../game.js';
import { openScope } from '../guilds.js';
import { findSeason } from '../running-season.js';
import type { HistoryRows, Remarks } from './files/source.js';
import { claimDatabase, claimHistory, pausePlay } from './locks.js';
import { eraseNamelessBook, findOwners } from './owners.js';
import { isPlanStale, planUses } from './plan.js';
import { skipKnownRows } from './skip-known.js';
import { countOf } from './sql.js';
import { type Staged, stage } from './stage.js';
import { type Storing, storeSharedTotals, storeUses } from './store.js';

const MIN_ROWS_FOR_NEW_INDEXES = 10_000;

export type ImportStep = 'reading' | 'comparing' | 'storing' | 'totalling';

export interface ImportRequest {
  readonly guildId: string;
  /** The running season, unless given. */
  readonly season?: number | undefined;
  readonly rows: HistoryRows;
  readonly remarks: Remarks;
  readonly dryRun?: boolean | undefined;
  readonly onProgress?: ((step: ImportStep, rows: number) => unknown) | undefined;
}

export interface Imported {
  readonly season: number;
  /** Rows that the server already held. */
  readonly known: number;
  /** What is new. */
  readonly uses: number;
  readonly keys: number;
  readonly brands: number;
}

/** Adds the rows that the server lacks, all or none, and announces nothing. `game.db` must have no time limit. */
export async function importHistory(game: Game, request: ImportRequest): Promise<Imported> {
  const { guildId, dryRun } = request;
  // A known server's first season is begun beforehand, so that its members need not wait for it.
  // An unknown server is recorded only if the import succeeds.
  if (!dryRun && (await game.db.$count(guilds, eq(guilds.id, guildId))) > 0) await openScope(game, guildId);

  return transact(game.db, async (db) => {
    const running = await openScope({ ...game, db }, guildId);
    const result = await addRows({ ...running, season: await findSeason(running, request.season) }, request);
    return { result, keep: !dryRun && result.uses > 0 };
  });
}

async function addRows(scope: Scope, request: ImportRequest): Promise<Imported> {
  const { db, season } = scope;
  const { rows, remarks, dryRun, onProgress = () => {} } = request;
  await allowLongWork(db);
  await claimHistory(scope);
  // The tables grow far past their statistics within this transaction, which would make nested loops look cheap.
  // Sorts are quickest in runs that fit the processor's cache, but hashes need room.
  await db.execute(sql`
    select set_config('enable_nestloop', 'off', true), set_config('jit', 'off', true),
      set_config('work_mem', '8MB', true), set_config('hash_mem_multiplier', '8', true), set_config('default_statistics_target', '10', true)`);

  const staged = await stage(scope, rows, remarks, (count) => onProgress('reading', count));
  await onProgress('comparing', staged.rows);
  await skipKnownRows(scope, staged);
  const uses = await countOf(db, sql`staged`);
  const counts = { season: season.number, known: staged.rows - uses, uses };
  if (uses === 0) return { ...counts, keys: 0, brands: 0 };

  await findOwners(scope);
  if (dryRun) return { ...counts, ...(await planUses(scope, staged)) };

  const isMostOfHistory = uses >= MIN_ROWS_FOR_NEW_INDEXES && uses > (await countOf(db, sql`uses`));
  const isAlone = isMostOfHistory && (await claimDatabase(scope));
  const insert: Storing['insert'] = isAlone ? insertInBulk : (tx, _, statement) => tx.execute(statement);
  const added = await store({ ...scope, insert }, staged, (step) => onProgress(step, uses));
  // These are rough, as set above. Autovacuum refines them, and keeps up with smaller imports by itself.
  if (isMostOfHistory)
    await db.execute(
      sql`analyze uses, keys, brands, finds, collected, words, known_words, standings, members, accounts`,
    );
  return { ...counts, ...added };
}

async function store(
  scope: Storing,
  staged: Staged,
  onStep: (step: ImportStep) => unknown,
): Promise<Pick<Imported, 'keys' | 'brands'>> {
  // Play is paused for the last step alone. If it overtook the plan, we go again with play paused throughout.
  for (;;) {
    const added = await transact(scope.db, async (attempt) => {
      const inside = { ...scope, db: attempt };
      const planned = await planUses(inside, staged);
      await onStep('storing');
      await storeUses(inside);
      await pausePlay(inside);
      if (await isPlanStale(inside)) return { result: undefined, keep: false };
      await onStep('totalling');
      await storeSharedTotals(inside);
      await eraseNamelessBook(inside);
      return { result: planned, keep: true };
    });
    if (added) return added;
    await pausePlay(scope);
  }
}

/** A transaction, or a savepoint within one, that can give a result and still be rolled back. */
async function transact<Result>(
  db: Db,
  work: (db: Db) => Promise<{ result: Result; keep: boolean }>,
): Promise<Result> {
  let undone: { result: Result } | undefined;
  try {
    return await db.transaction(async (inside) => {
      const outcome = await work(inside);
      if (outcome.keep) return outcome.result;
      undone = outcome;
      return inside.rollback();
    });
  } catch (error) {
    if (undone && error instanceof TransactionRollbackError) return undone.result;
    throw error;
  }
}
