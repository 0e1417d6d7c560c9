import { findEvent, type GameEvent } from '../../game/events/events.js';
import { loadWin } from '../../game/events/hunts.js';
import { describeAmount } from '../../game/members/currency.js';
import { eventSubject } from '../../game/outbox/kinds.js';
import type { Rows } from '../../game/outbox/posts.js';
import { lastSent } from '../../game/outbox/sent.js';
import { isBrandHidden } from '../../game/visibility.js';
import { messages } from '../../language/messages.js';
import { eventTerms, eventTitle, quarry } from '../replies/event-looks.js';
import { ACCENT, brandLine, colourRgb, whoName } from '../replies/looks.js';
import { authored, lines, type Markdown, md, roleMention, time } from '../replies/markdown.js';
import type { Reply } from '../replies/reply.js';
import { type PostScope, withPicture } from './wording.js';

const icons = { announcement: '📣', discount: '🏷️', hunt: '🔎', riddle: '🧩' } as const;

const say = messages('eventPosts', {
  alreadyOver: 'It is already over.',
  ends: 'Ends {date} ({when}).',
  takePart: 'Take part with /brand',
  won: 'The hunt is over: {winner} wins {reward}!',
  wonWith: 'The hunt is over: {winner} wins {reward} with {brand}!',
  cancelled: '**{title}** has been cancelled.',
  ended: '**{title}** has ended.',
  unwon: '**{title}** has ended. Nobody made {quarry} in time.',
});

export async function eventPost(
  scope: PostScope,
  [{ eventId, stage }]: Rows<'event'>,
): Promise<Reply | undefined> {
  const event = await findEvent(scope, eventId);
  if (!event) return undefined;
  const { kind, message, endsAt, outcome } = event;
  const isOver = outcome !== null && endsAt !== null;
  // Rounds that nobody saw or won would flood a channel that has been out of reach.
  const isForgettable = outcome === 'cancelled' || (outcome === 'ended' && event.seriesId !== null);
  if (stage === 'end') {
    const isUnheardOf = isForgettable && !(await lastSent(scope, eventSubject(eventId)));
    return isUnheardOf
      ? undefined
      : { cards: [{ body: md`${icons[kind]} ${ending(scope, event)}`, colour: ACCENT }] };
  }
  if (isForgettable) return undefined;

  const body = lines(
    message !== null && authored(message),
    kind !== 'announcement' && eventTerms(scope.settings, event),
    endsAt !== null &&
      (isOver ? say.alreadyOver() : say.ends({ date: time(endsAt, 'full'), when: time(endsAt, 'relative') })),
  );
  const card = {
    title: md`${icons[kind]} ${eventTitle(event)}`,
    body: body.source === '' ? undefined : body,
    colour: ACCENT,
    footer: kind === 'announcement' || isOver ? undefined : say.takePart(),
  };
  // A start that comes late is still told, but calls nobody to something that is over.
  return { ...pinging(scope, isOver ? null : event.pingRoleId), cards: [card] };
}

/** The parts of a post that ping a role, if it still exists. */
export function pinging({ roles }: PostScope, pingRoleId: string | null): Reply {
  return pingRoleId !== null && roles.exists(pingRoleId) ? { text: roleMention(pingRoleId), pingRoleId } : {};
}

export async function winnerPost(scope: PostScope, [row]: Rows<'winner'>): Promise<Reply> {
  const { settings } = scope;
  const { event, winner, brand } = await loadWin(scope, row);
  const shown = brand && !isBrandHidden(settings, brand) ? brand : undefined;
  const win = { winner: whoName(winner), reward: describeAmount(settings, event.reward ?? 0) };
  const card = {
    title: md`🏆 ${eventTitle(event)}`,
    body: shown ? say.wonWith({ ...win, brand: brandLine(shown) }) : say.won(win),
    colour: shown ? colourRgb(shown.colour) : ACCENT,
  };
  return { cards: [shown ? await withPicture(scope, card, row.itemId) : card] };
}

function ending({ settings }: PostScope, event: GameEvent): Markdown {
  const { kind, outcome } = event;
  const title = eventTitle(event);
  if (outcome === 'cancelled') return say.cancelled({ title });
  return kind === 'hunt' ? say.unwon({ title, quarry: quarry(settings, event) }) : say.ended({ title });
}
