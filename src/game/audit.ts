import { audit } from '../db/schema/index.js';
import type { Player } from './game.js';
import { ensureMember } from './members.js';

export interface AuditEntry {
  /** The subcommand, such as `grant`. */
  readonly action: string;
  /** Holds no key and no Discord id. */
  readonly summary: string;
  /** The member that it was done to. */
  readonly subjectId?: number;
}

/** Call it in the transaction that does the deed. */
export async function recordAudit(manager: Player, entry: AuditEntry): Promise<void> {
  const actor = await ensureMember(manager, manager.userId);
  await manager.db
    .insert(audit)
    .values({ ...entry, guildId: manager.guild.id, actorId: actor.id, at: manager.now });
}
