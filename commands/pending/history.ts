import type { Command, Group } from '../../src/discord/command.js';

export const historyCommands: readonly (Command | Group)[] = [];
export const historyAdmin: readonly (Command | Group)[] = [];
