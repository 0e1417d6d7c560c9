import type { Command, Group } from '../../src/discord/command.js';
import { audit } from '../admin/audit.js';
import { grant } from '../admin/grant.js';
import { hide } from '../admin/hide.js';
import { preview } from '../admin/preview.js';
import { reload } from '../admin/reload.js';
import { season } from '../admin/season.js';

export const seasonsCommands: readonly (Command | Group)[] = [];
export const seasonsAdmin: readonly (Command | Group)[] = [preview, grant, hide, audit, reload, season];
