import { setTimeout as sleep } from 'node:timers/promises';
import { type AutocompleteInteraction, DiscordAPIError, type Interaction } from 'discord.js';
import { messages, Refusal } from '../../language/messages.js';
import { InputError } from '../../util/errors.js';
import { type Aside, BusyError } from '../../util/work-queue.js';
import type { Channels } from '../discord/channels.js';
import type { Responder } from '../discord/responder.js';
import type { FormLook } from '../replies/controls.js';
import { md } from '../replies/markdown.js';
import type { Reply } from '../replies/reply.js';
import type { Runtime } from '../runtime.js';
import { pathOf, typedOptions } from './arguments.js';
import type { Catalogue } from './catalogue.js';
import type { Access, Context } from './command.js';
import { admit, type Visit } from './context.js';
import { withOfferNews } from './offer-news.js';
import { RateLimiter } from './rate-limit.js';
import { type Answerable, type FormRoute, type ReplyRoute, type Route, routeOf } from './routes.js';
import { type Share, Sharing } from './sharing.js';
import { Workload } from './workload.js';

/** A form cannot be deferred, and a crowd's acknowledgements take much of Discord's three seconds. */
const MAX_PREPARING_MS = 1000;
/** How long a stop waits for a Discord that is failing. */
const LAST_RETRIES_MS = 5000;

const say = messages('router', {
  busy: 'WordBank is busy right now, and did nothing with that. Try again in a moment.',
  failed:
    'Something went wrong on our side. Please try again in a moment. If you were paying for a brand, it is either in your /collection or cost you nothing.',
  // A commit that outlasts our patience can still succeed, and a grant that is simply repeated would be doubled.
  managerFailed:
    'Something went wrong on our side. A change may have been saved all the same, so look in /wordbank-admin audit before you try again.',
  tooFast:
    'You are going too fast. Slow down, and try again in {seconds, plural, one {# second} other {# seconds}}.',
});

export type Outcome = 'answered' | 'refused' | 'limited' | 'busy' | 'failed' | 'lost';

export interface Handled {
  /** A command's path or a button's name, never anything that a member typed. */
  readonly route: string;
  readonly outcome: Outcome;
  readonly milliseconds: number;
}

interface RouterParts {
  readonly game: Runtime;
  readonly catalogue: Catalogue;
  readonly responder: Responder;
  readonly channels: Channels;
  readonly onHandled: (handled: Handled) => void;
}

/** Takes every interaction from arrival to answer, and is the one boundary at which errors end. */
export class Router {
  private readonly workload = new Workload();
  private readonly limiter = new RateLimiter();
  private readonly sharing: Sharing;

  constructor(private readonly parts: RouterParts) {
    this.sharing = new Sharing(parts.game.voices);
  }

  accept(interaction: Interaction): void {
    if (interaction.isAutocomplete()) {
      this.track(interaction, 'autocomplete', (hasRoom) => this.suggest(interaction, hasRoom));
    } else if (
      interaction.isChatInputCommand() ||
      interaction.isMessageComponent() ||
      interaction.isModalSubmit()
    ) {
      const route = routeOf(this.parts.catalogue, interaction);
      this.track(interaction, route.name, (hasRoom) => this.receive(interaction, route, hasRoom));
    }
  }

  /** Turns new work away, and waits for what has begun. */
  async drain(): Promise<void> {
    const patience = setTimeout(() => this.parts.responder.stopRetrying(), LAST_RETRIES_MS);
    await this.workload.drain();
    clearTimeout(patience);
    this.parts.responder.stopRetrying();
  }

  private track(interaction: Interaction, route: string, work: (hasRoom: boolean) => Promise<Outcome>): void {
    const { game, onHandled } = this.parts;
    this.workload.track(interaction, async (hasRoom) => {
      const start = performance.now();
      const outcome = await work(hasRoom).catch((err: unknown): Outcome => {
        game.log.warn({ err, route }, 'Discord did not take an answer.');
        return 'lost';
      });
      const handled = { route, outcome, milliseconds: Math.round(performance.now() - start) };
      game.log.debug(handled, 'Handled an interaction.');
      onHandled(handled);
    });
  }

  private async receive(interaction: Answerable, route: Route, hasRoom: boolean): Promise<Outcome> {
    const { game, responder } = this.parts;
    if (!hasRoom) return responder.reply(interaction, { text: say.busy() }).then(() => 'busy');

    const member = `${interaction.guildId} ${interaction.user.id}`;
    const wait = this.limiter.take(member, game.config.current.settings.rateLimit, performance.now());
    if (wait > 0) {
      const text = say.tooFast({ seconds: Math.ceil(wait / 1000) });
      return responder.reply(interaction, { text }).then(() => 'limited');
    }
    const visit = { interaction, access: route.access, arrivedAt: game.clock() };
    return 'look' in route
      ? this.openForm(interaction, route, visit)
      : this.answer(interaction, route, visit);
  }

  private async answer(interaction: Answerable, route: ReplyRoute, visit: Visit): Promise<Outcome> {
    const { game, responder } = this.parts;
    // Discord takes one acknowledgement, so an interaction that is late or delivered twice ends here, undone.
    await this.workload.defer(interaction, () =>
      route.replaces ? responder.deferUpdate(interaction) : responder.deferReply(interaction),
    );

    let unsent: Share | undefined;
    const share: Visit['share'] = (scope, post) => {
      if (unsent) throw new Error('An answer shares one post');
      unsent = this.sharing.prepare(interaction, scope, post);
    };
    const voice = game.voices.of(interaction.locale);
    const job = this.admitted({ share, ...visit }, async (context) =>
      withOfferNews(context, await route.run(context, voice)),
    );
    const turnDown = (reply: Reply): Promise<void> =>
      route.replaces ? responder.followUp(interaction, reply) : this.deliver(interaction, reply);
    try {
      const { reply, outcome } = await this.workload.run(interaction, job).then(
        (reply) => ({ reply, outcome: 'answered' as const }),
        (error: unknown) => this.explain(error, route.name, route.access),
      );
      if (outcome !== 'answered') return await turnDown(reply).then(() => outcome);
      await this.deliver(interaction, reply);
      const post = unsent;
      unsent = undefined;
      await post?.publish(responder, turnDown);
      return outcome;
    } finally {
      unsent?.forget();
    }
  }

  /** A form that is not prepared in time opens blank. Access is checked again when it is sent. */
  private async openForm(interaction: Answerable, route: FormRoute, visit: Visit): Promise<Outcome> {
    const { responder } = this.parts;
    const preparing = this.workload.runUrgently(interaction, this.admitted(visit, route.prepare));
    let prepared: Partial<FormLook> | undefined;
    try {
      prepared = await Promise.race([preparing, sleep(MAX_PREPARING_MS, undefined, { ref: false })]);
    } catch (error) {
      const { reply, outcome } = this.explain(error, route.name);
      if (outcome === 'refused') return responder.reply(interaction, reply).then(() => outcome);
    }
    await responder.openForm(interaction, route.customId, { ...route.look, ...prepared });
    return 'answered';
  }

  /** If Discord refuses the answer itself, as a filter can, the member must not be left waiting for it. */
  private async deliver(interaction: Answerable, reply: Reply): Promise<void> {
    const { responder } = this.parts;
    try {
      await responder.edit(interaction, reply);
    } catch (error) {
      if (error instanceof DiscordAPIError && [400, 413].includes(error.status))
        await responder.edit(interaction, { text: say.failed() });
      throw error;
    }
  }

  private async suggest(interaction: AutocompleteInteraction, hasRoom: boolean): Promise<Outcome> {
    const { game, catalogue, responder } = this.parts;
    const command = catalogue.commands.get(pathOf(interaction));
    const focused = interaction.options.getFocused(true);
    const option = command?.options?.[focused.name];
    const suggest = option?.type === 'string' ? option.suggest : undefined;
    if (!command || !suggest || !hasRoom) return responder.suggest(interaction, []).then(() => 'busy');

    const visit = { interaction, access: command.access, arrivedAt: game.clock() };
    const others = typedOptions(interaction, command.options);
    const job = this.admitted(visit, (context) => suggest(context, focused.value, others));
    const { suggestions, outcome } = await this.workload.runUrgently(interaction, job).then(
      (suggestions) => ({ suggestions, outcome: 'answered' as const }),
      (error: unknown) => ({ suggestions: [], outcome: this.explain(error, 'autocomplete').outcome }),
    );
    await responder.suggest(interaction, suggestions);
    return outcome;
  }

  /** A job that checks access, and then hands over. */
  private admitted<Result>(
    visit: Visit,
    handle: (context: Context) => Promise<Result> | Result,
  ): (aside: Aside) => Promise<Result> {
    return async (aside) => handle(await admit(this.parts.game, this.parts.channels, visit, aside));
  }

  private explain(err: unknown, route: string, access?: Access): { reply: Reply; outcome: Outcome } {
    if (err instanceof Refusal) return { reply: { text: err.wording }, outcome: 'refused' };
    if (err instanceof InputError) return { reply: { text: md`${err.message}` }, outcome: 'refused' };
    if (err instanceof BusyError) return { reply: { text: say.busy() }, outcome: 'busy' };
    this.parts.game.log.error({ err, route }, 'An interaction failed.');
    return { reply: { text: access === 'managers' ? say.managerFailed() : say.failed() }, outcome: 'failed' };
  }
}
