import type { Command, Group } from '../../src/discord/command.js';
import { collection } from '../collection.js';
import { daily } from '../daily.js';
import { discoveries } from '../discoveries.js';
import { leaderboard } from '../leaderboard.js';
import { privacy } from '../privacy.js';

export const membersCommands: readonly (Command | Group)[] = [
  collection,
  discoveries,
  leaderboard,
  daily,
  privacy,
];
export const membersAdmin: readonly (Command | Group)[] = [];
