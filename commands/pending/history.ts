import type { Command, Group } from '../../src/discord/command.js';
import { exportUses } from '../admin/export.js';
import { link } from '../admin/link.js';

export const historyCommands: readonly (Command | Group)[] = [];
export const historyAdmin: readonly (Command | Group)[] = [link, exportUses];
