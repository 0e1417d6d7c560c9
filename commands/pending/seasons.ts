import type { Command, Group } from '../../src/discord/command.js';

export const seasonsCommands: readonly (Command | Group)[] = [];
export const seasonsAdmin: readonly (Command | Group)[] = [];
