import type { Command, Group } from '../../src/discord/command.js';
import { setup } from '../admin/setup.js';

export const announceCommands: readonly (Command | Group)[] = [];
export const announceAdmin: readonly (Command | Group)[] = [setup];
