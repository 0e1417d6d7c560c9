import type { Db } from '../db/connection.js';
import { outbox } from '../db/schema/index.js';

/** What each kind of announcement stores. None holds a key or a setting's value. */
export interface Announcements {
  discovery: { readonly brandId: number; readonly itemId: number };
  /** `names` are of settings and files. */
  reload: { readonly outcome: 'reloaded' | 'rejected' | 'deleted'; readonly names: readonly string[] };
  /** New rules wait for a new season. For the staff alone. */
  staged: { readonly knownKeys: number; readonly changedKeys: number };
  season: { readonly number: number; readonly keepsKnownKeys: boolean };
}

/** Call it in the transaction that causes the announcement. */
export async function enqueue<Kind extends keyof Announcements>(
  db: Db,
  announcement: { guildId: string; kind: Kind; details: Announcements[Kind]; createdAt: Date },
): Promise<void> {
  await db.insert(outbox).values(announcement);
}
