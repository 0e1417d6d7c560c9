import type { Command, Group } from '../../src/discord/command.js';

export const announceCommands: readonly (Command | Group)[] = [];
export const announceAdmin: readonly (Command | Group)[] = [];
