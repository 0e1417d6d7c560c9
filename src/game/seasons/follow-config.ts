import type { Service } from '../../support/service.js';
import type { Game } from '../game.js';

/** `guildIds` gives the servers on this process's shards. */
export async function followConfig(game: Game, _guildIds: () => readonly string[]): Promise<Service> {
  await game.config.watch();
  return { stop: () => game.config.close() };
}
