import type { Command, Group } from '../../src/discord/command.js';
import { item } from '../item/index.js';
import { notebook } from '../notebook/index.js';

export const itemsCommands: readonly (Command | Group)[] = [item, notebook];
export const itemsAdmin: readonly (Command | Group)[] = [];
