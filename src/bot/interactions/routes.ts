import type {
  ChatInputCommandInteraction,
  MessageComponentInteraction,
  ModalSubmitInteraction,
} from 'discord.js';
import { awardEveryone, awardPlayer } from '../../game/rewards/awards.js';
import { messages, Refusal } from '../../language/messages.js';
import { FIELD_ID, type FormLook } from '../replies/controls.js';
import type { Reply } from '../replies/reply.js';
import type { Voice } from '../replies/voice.js';
import { pathOf, readArguments } from './arguments.js';
import type { Catalogue } from './catalogue.js';
import type { Access, Context } from './command.js';

const say = messages('routes', { outdated: 'That is no longer part of WordBank. /help lists what is.' });

export type Answerable = ChatInputCommandInteraction | MessageComponentInteraction | ModalSubmitInteraction;

interface Named {
  /** A command's path or a control's name, never anything that a member typed. */
  readonly name: string;
  readonly access: Access;
}

export interface ReplyRoute extends Named {
  readonly replaces: boolean;
  run(context: Context, voice: Voice): Promise<Reply>;
}

export interface FormRoute extends Named {
  readonly customId: string;
  readonly look: FormLook;
  prepare(context: Context): Promise<Partial<FormLook>>;
}

export type Route = ReplyRoute | FormRoute;

const OUTDATED: Route = {
  name: 'unknown',
  access: 'members',
  replaces: false,
  run: () => Promise.reject(new Refusal(say.outdated())),
};

/** What is to be done with a command, a press, a choice from a menu or a filled form. */
export function routeOf(catalogue: Catalogue, interaction: Answerable): Route {
  const route = interaction.isChatInputCommand()
    ? commandRoute(catalogue, interaction)
    : controlRoute(catalogue, interaction);
  if (!route || 'look' in route) return route ?? OUTDATED;
  return {
    ...route,
    async run(context, voice) {
      const reply = await route.run(context, voice);
      if (context.guild.hasRewards) await checkRewards(context, route.access);
      return reply;
    },
  };
}

/** A member's deed can earn them a role, and a manager's can change who has. What fails here is made good later. */
async function checkRewards(context: Context, access: Access): Promise<void> {
  try {
    await (access === 'managers' ? awardEveryone(context) : awardPlayer(context, context.joinedAt));
  } catch (err) {
    context.game.log.warn({ err }, 'Reward roles could not be checked, and will be again.');
  }
}

function commandRoute({ commands }: Catalogue, interaction: ChatInputCommandInteraction): Route | undefined {
  const name = pathOf(interaction);
  const command = commands.get(name);
  if (!command) return undefined;
  const run = async (context: Context, voice: Voice): Promise<Reply> =>
    command.run(context, await readArguments(context, voice, interaction, command.options));
  return { name, access: command.access, replaces: false, run };
}

function controlRoute(
  { buttons }: Catalogue,
  interaction: MessageComponentInteraction | ModalSubmitInteraction,
): Route | undefined {
  const { customId } = interaction;
  const [name = '', ...args] = customId.split(':');
  const control = buttons.get(name);
  if (!control) return undefined;
  const named = { name, access: control.access };

  if (interaction.isModalSubmit()) {
    if (!('submit' in control)) return undefined;
    const run = (context: Context): Promise<Reply> =>
      control.submit(context, args, interaction.fields.getTextInputValue(FIELD_ID));
    return { replaces: false, run, ...named };
  }
  if ('submit' in control) {
    return { ...named, customId, look: control.look, prepare: (context) => control.prepare(context, args) };
  }
  // What a handler shows is private, so it may only ever replace a private message.
  const replaces = control.answer === 'replace' && interaction.message.flags.has('Ephemeral');
  const chosen = interaction.isStringSelectMenu() ? interaction.values : [];
  return { replaces, run: (context) => control.press(context, [...args, ...chosen]), ...named };
}
