import type { Client } from 'discord.js';
import type { Game } from '../game/game.js';
import type { Service } from '../support/service.js';

export function startUpkeep(_game: Game, _client: Client<true>): Service {
  return { stop: async () => {} };
}
