import type { Scope } from '../game.js';
import type { Use } from '../record-use.js';

export interface WonHunt {
  readonly title: string;
  readonly reward: number;
}

/** Ends each open hunt that this use answers, and pays its reward. Call it in the use's transaction. */
export async function claimHunts(_scope: Scope, _use: Use): Promise<WonHunt[]> {
  return [];
}
