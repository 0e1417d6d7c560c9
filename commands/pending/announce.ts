import type { Command, Group } from '../../src/discord/command.js';
import { event } from '../admin/event.js';
import { setup } from '../admin/setup.js';

export const announceCommands: readonly (Command | Group)[] = [];
export const announceAdmin: readonly (Command | Group)[] = [setup, event];
