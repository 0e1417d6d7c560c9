import {
  type APIInteractionGuildMember,
  type BaseInteraction,
  type GuildMember,
  PermissionFlagsBits,
} from 'discord.js';
import type { Scope } from '../../game/game.js';
import { openScope, openScopeForPrivacy } from '../../game/guilds.js';
import { arrive, requireInPlay } from '../../game/members/arrival.js';
import { renameMember } from '../../game/members/names.js';
import { messages, Refusal } from '../../language/messages.js';
import { MEGABYTE } from '../../util/limits.js';
import type { Aside } from '../../util/work-queue.js';
import type { Channels } from '../discord/channels.js';
import { nameOnServer } from '../discord/names.js';
import type { Reply } from '../replies/reply.js';
import type { Runtime } from '../runtime.js';
import type { Access, Context } from './command.js';
import { mayPost } from './sharing.js';

const DEFAULT_FILE_LIMIT = 10 * MEGABYTE;

const say = messages('access', {
  onlyInServers: 'WordBank is played in a server. Run this in one of its channels.',
  onlyManagers: 'Only managers can do that: it needs the Manage Server permission.',
  onlyMods:
    'Only mods can do that. /collection shows your own keys, and /discoveries what everyone has found.',
});

export interface Visit {
  readonly interaction: BaseInteraction;
  readonly access: Access;
  readonly arrivedAt: Date;
  share?(scope: Scope, post: Reply): void;
}

/** The one place where access is checked, for commands, buttons and autocomplete alike. */
export async function admit(
  game: Runtime,
  channels: Channels,
  { interaction, access, arrivedAt, share }: Visit,
  aside: Aside,
): Promise<Context> {
  if (!interaction.inGuild()) throw new Refusal(say.onlyInServers());
  const { guildId, user } = interaction;
  const { stored, ...arrival } = await arrive({ db: game.db, guild: { id: guildId } }, user.id);
  const scope = await (access === 'anyone' ? openScopeForPrivacy : openScope)(
    game,
    guildId,
    arrivedAt,
    stored,
  );
  const { member } = arrival;
  const userName = nameOnServer(user, interaction.member);
  if (member && member.name !== userName) await renameMember(game, { guildId, userId: user.id }, userName);

  const { roles } = interaction.member;
  const { modRoleId } = scope.guild;
  const roleIds = Array.isArray(roles) ? roles : [...roles.cache.keys()];
  const holdsModRole = modRoleId !== null && roleIds.includes(modRoleId);
  const isManager = interaction.memberPermissions.has(PermissionFlagsBits.ManageGuild);
  const isMod = isManager || holdsModRole;
  if (access === 'managers' && !isManager) {
    throw new Refusal(say.onlyManagers());
  }
  if (access === 'mods' && !isMod) {
    throw new Refusal(say.onlyMods());
  }
  if (access === 'members') requireInPlay(arrival);
  // Under Node 20, an object that begins with a spread and then grows gets a hidden class of its own, which
  // makes all code that reads it slow. So on the way of every interaction, a plain field comes first.
  return {
    userId: user.id,
    ...scope,
    ...arrival,
    userName,
    joinedAt: joinedAtOf(interaction.member) ?? arrivedAt,
    roleIds,
    isMod,
    isManager,
    channelId: interaction.channelId ?? '',
    channels,
    workers: game.workers.waitingWith(aside),
    voices: game.voices,
    aside,
    mayPost: mayPost(interaction),
    share(post) {
      if (!share) throw new Error('Only an answer can share');
      share(scope, post);
    },
    maxFileBytes: interaction.attachmentSizeLimit || DEFAULT_FILE_LIMIT,
  };
}

/** Discord gives no date for a guest. */
function joinedAtOf(member: GuildMember | APIInteractionGuildMember): Date | null {
  if ('joinedAt' in member) return member.joinedAt;
  return member.joined_at ? new Date(member.joined_at) : null;
}
