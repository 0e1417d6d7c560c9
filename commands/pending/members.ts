import type { Command, Group } from '../../src/discord/command.js';

export const membersCommands: readonly (Command | Group)[] = [];
export const membersAdmin: readonly (Command | Group)[] = [];
