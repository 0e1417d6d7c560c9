import type { Command, Group } from '../../src/discord/command.js';

export const itemsCommands: readonly (Command | Group)[] = [];
export const itemsAdmin: readonly (Command | Group)[] = [];
