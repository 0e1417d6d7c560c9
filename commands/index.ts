import type { Command, Group } from '../src/discord/command.js';
import { brand } from './brand.js';
import { defineHelp } from './help.js';
import { announceAdmin, announceCommands } from './pending/announce.js';
import { historyAdmin, historyCommands } from './pending/history.js';
import { itemsAdmin, itemsCommands } from './pending/items.js';
import { membersAdmin, membersCommands } from './pending/members.js';
import { seasonsAdmin, seasonsCommands } from './pending/seasons.js';
import { wordbank } from './wordbank.js';

const admin: Group = {
  name: 'wordbank-admin',
  description: 'Managers: run the game on this server',
  access: 'managers',
  subcommands: [...announceAdmin, ...seasonsAdmin, ...historyAdmin, ...membersAdmin, ...itemsAdmin],
};

export const commands: readonly (Command | Group)[] = [
  brand,
  ...membersCommands,
  ...itemsCommands,
  ...announceCommands,
  ...seasonsCommands,
  ...historyCommands,
  defineHelp(() => commands),
  wordbank,
  admin,
];
