import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIInteractionResponse,
  type APIMessage,
  InteractionResponseType,
  MessageFlags,
  REST,
  RESTJSONErrorCodes,
  type RESTOptions,
  Routes,
} from 'discord.js';
import { codeOf } from '../../util/errors.js';
import { type FormLook, toModal } from '../replies/controls.js';
import { type Payload, type Reply, type Suggestion, toPayload } from '../replies/reply.js';
import { toChoices } from '../replies/suggestions.js';
import type { Voices } from '../replies/voice.js';
import { toRequest } from './multipart.js';
import { persist } from './retry.js';
import { makeRequest } from './transport.js';

/** Discord allows 15 minutes. The rest is for the time in the queue. */
const TOKEN_LIFE_MS = 12 * 60_000;
/** Longer than Discord's three seconds, since only a later try can tell whether the first arrived. */
const ACKNOWLEDGING_MS = 20_000;
const TWIN_ANSWERS_IN_MS = 1000;

interface Target {
  readonly id: string;
  readonly applicationId: string;
  readonly token: string;
  readonly locale: string;
}

/** Answers interactions, in the member's language. Only `publish` answers in public. */
export class Responder {
  private readonly rest: REST;
  /** An export can take far longer to upload than any other request is worth waiting for. */
  private readonly patientRest: REST;
  private readonly retrying = new AbortController();

  constructor(
    { api }: Pick<RESTOptions, 'api'>,
    private readonly voices: Voices,
  ) {
    // Discord exempts these routes from its global limit, but the client's own REST would queue them behind it.
    // Each token also gets a rate-limit handler, which by default lingers for an hour.
    // The library's own retries come without a pause, and not at all when a connection is closed.
    const options = {
      api,
      makeRequest,
      retries: 0,
      globalRequestsPerSecond: Infinity,
      handlerSweepInterval: 5000,
    };
    this.rest = new REST({ ...options, timeout: 5000 });
    this.patientRest = new REST({ ...options, timeout: 120_000 });
    setMaxListeners(0, this.retrying.signal);
  }

  /** Shows "thinking" in a new message, which `edit` fills. */
  async deferReply(target: Target): Promise<void> {
    const isSure = await this.acknowledge(target, {
      type: InteractionResponseType.DeferredChannelMessageWithSource,
      data: { flags: MessageFlags.Ephemeral },
    });
    if (!isSure && (await this.isAnsweredByTwin(target))) throw new Error('Another process has answered');
  }

  /** Makes the pressed button's message the one that `edit` replaces. */
  async deferUpdate(target: Target): Promise<void> {
    await this.acknowledge(target, { type: InteractionResponseType.DeferredMessageUpdate });
  }

  /** A whole answer without files, in place of deferring. */
  async reply(target: Target, reply: Reply): Promise<void> {
    await this.acknowledge(target, {
      type: InteractionResponseType.ChannelMessageWithSource,
      data: { ...toPayload(reply, this.voices.of(target.locale)).body, flags: MessageFlags.Ephemeral },
    });
  }

  /** In place of deferring. */
  async openForm(target: Target, customId: string, look: FormLook): Promise<void> {
    const data = toModal(customId, look, this.voices.of(target.locale));
    await this.acknowledge(target, { type: InteractionResponseType.Modal, data });
  }

  async suggest(target: Target, suggestions: readonly Suggestion[]): Promise<void> {
    const choices = toChoices(suggestions, this.voices.of(target.locale));
    await this.acknowledge(target, {
      type: InteractionResponseType.ApplicationCommandAutocompleteResult,
      data: { choices },
    });
  }

  async edit({ applicationId, token, locale }: Target, reply: Reply): Promise<void> {
    const rest = reply.files?.length ? this.patientRest : this.rest;
    const request = { auth: false, ...toRequest(toPayload(reply, this.voices.of(locale))) };
    await this.persist(() => rest.patch(Routes.webhookMessage(applicationId, token), request));
  }

  /** A private note may come twice, which is better than not at all. */
  async followUp({ applicationId, token, locale }: Target, reply: Reply): Promise<void> {
    const request = toRequest(toPayload(reply, this.voices.of(locale)), { flags: MessageFlags.Ephemeral });
    await this.persist(() =>
      this.rest.post(Routes.webhook(applicationId, token), { ...request, auth: false }),
    );
  }

  /**
   * A follow-up for the whole channel, which takes neither the channel's rate limit nor the bot's permissions.
   * It must come after `edit`, or it would fill the private answer. It has no nonce, so it is tried only once.
   */
  async publish({ applicationId, token }: Target, post: Payload): Promise<void> {
    await this.rest.post(Routes.webhook(applicationId, token), { ...toRequest(post), auth: false });
  }

  /** From now on, every request gets one try. */
  stopRetrying(): void {
    this.retrying.abort();
  }

  close(): void {
    for (const rest of [this.rest, this.patientRest]) {
      rest.clearHandlerSweeper();
      rest.clearHashSweeper();
    }
  }

  /** Gives false if the acknowledgement that Discord holds is only presumed to be ours. */
  private acknowledge({ id, token }: Target, body: APIInteractionResponse): Promise<boolean> {
    return this.persist(async (isRepeat) => {
      try {
        await this.rest.post(Routes.interactionCallback(id, token), { body, auth: false });
        return true;
      } catch (error) {
        if (isRepeat && codeOf(error) === RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)
          return false;
        throw error;
      }
    }, ACKNOWLEDGING_MS);
  }

  /** While two processes share a shard, as in a deploy, the try that arrived may have been the other's. */
  private async isAnsweredByTwin({ applicationId, token }: Target): Promise<boolean> {
    await sleep(TWIN_ANSWERS_IN_MS);
    const route = Routes.webhookMessage(applicationId, token);
    const { flags = 0 } = (await this.persist(() => this.rest.get(route, { auth: false }))) as APIMessage;
    return !(flags & MessageFlags.Loading);
  }

  private persist<Result>(
    request: (isRepeat: boolean) => Promise<Result>,
    forMs = TOKEN_LIFE_MS,
  ): Promise<Result> {
    return persist(request, forMs, this.retrying.signal);
  }
}
