import type { Command, Group } from '../../src/discord/command.js';
import { collection } from '../collection.js';
import { daily } from '../daily.js';
import { discoveries } from '../discoveries.js';

export const membersCommands: readonly (Command | Group)[] = [collection, discoveries, daily];
export const membersAdmin: readonly (Command | Group)[] = [];
